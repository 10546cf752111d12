# This file and report.json are kept as format 1 wrote them. Do not regenerate them.
format: 1
ship: {name: Stored barge, type: ro-ro-passenger, flag: SE, keel_laid: 2006-03-01, passengers: 100, crew: 10}
service: {voyage: international, regular_service: [SE, DE], significant_wave_height: 2.75}
hull: {box: {length: 60, breadth: 16, depth: 10}}
frames: {spacing: 0.6}
dimensions: {aft_perpendicular: 0, forward_perpendicular: fr100, breadth: 16, bulkhead_deck: 6}
bulkheads: [20, 40]
spaces:
  - {id: ENDS, use: void, z: [0, deck], parts: [{x: [0, 20]}, {x: [40, 60]}]}
  - {id: MIDDLE, use: machinery, x: [20, 40], z: [0, deck]}
  - {id: CAR, use: ro-ro, z: [deck, 10]}
openings: [{id: VENT, type: unprotected, at: [30, 7, 10]}]
heeling_moments: {passengers: 50, survival_craft: 20, wind: 30}
conditions: [{id: ds, draught: 3, kg: 5}]
decisions: [{instrument: solas90, clause: 8.6.3, kind: exemption, authority: The flag, reference: L-1}]
