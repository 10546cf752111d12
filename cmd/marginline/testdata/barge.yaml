# A small ship that complies, and is quick to check.
format: 1
ship: {name: Test barge, type: passenger, keel_laid: 2006-03-01, gross_tonnage: 9000, passengers: 300, crew: 40, lifeboat_capacity: 340}
service: {voyage: international, regular_service: []}
hull: {box: {length: 120, breadth: 20, depth: 12.4}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 120, breadth: 20, bulkhead_deck: 9}
bulkheads: [9, 20, 34, 50, 68, 86, 100, 113]
spaces:
  - {id: C1, use: void, x: [0, 9], z: [0, 9]}
  - {id: C2, use: void, x: [9, 20], z: [0, 9]}
  - {id: C3, use: machinery, x: [20, 34], z: [0, 9]}
  - {id: C4, use: void, x: [34, 50], z: [0, 9]}
  - {id: C5, use: void, x: [50, 68], z: [0, 9]}
  - {id: C6, use: void, x: [68, 86], z: [0, 9]}
  - {id: C7, use: void, x: [86, 100], z: [0, 9]}
  - {id: C8, use: void, x: [100, 113], z: [0, 9]}
  - {id: C9, use: void, x: [113, 120], z: [0, 9]}
  - {id: SALOON, use: accommodation, z: [9, 12.4]}
openings: []
heeling_moments: {passengers: 400, survival_craft: 250, wind: 180}
conditions:
  - {id: ds, draught: 4.1, kg: 7.5}
  - {id: dl, draught: 3.6, kg: 7.4}
