# A small ship that complies, and is quick to check.
format: 1
ship: {name: Test barge, type: passenger, keel_laid: 2006-03-01, gross_tonnage: 9000, passengers: 300, crew: 40, lifeboat_capacity: 340, service_speed: 14}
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

bulkhead_openings: [ ]
forepeak_pipes: []
stern_tubes:
  - {id: TUBE, space: C1, gland_space: C2}
shell_openings: [ ]
bilge:
  main_bore: 130
  undrained: []
  pumps:
    - {id: BILGE-1, space: C3, drive: main-engine, capacity: 100, power_space: C3}
    - {id: BILGE-2, space: C4, drive: independent, capacity: 100, power_space: C3}
    - {id: BILGE-3, space: C7, drive: independent, capacity: 100, power_above_deck: true}
steering_gear:
  stock_diameter: 210
  main: {angle: 35, time: 25, speed: 14, power_operated: true}
  auxiliary: {angle: 15, time: 50, speed: 7, power_operated: false}
  power_units: 1
emergency_power:
  source: battery
  at: [40, 0, 12.6]
  uppermost_deck: 12.4
  self_contained: true
  open_deck_access: true
  automatic: true
  voltage_variation: 0.1
  list: 22.5
  trim: 10
  supplementary_lighting_hours: 3
  hours: {embarkation_lighting: 36, lighting: 36, navigation_lights: 36, communication: 36, pumps: 36, doors: 0.5}

declarations:
  - {matter: stability-information, reference: Stability booklet}
  - {matter: limiting-curves, reference: Stability booklet}
  - {matter: draught-marks, reference: Drawing 102}
  - {matter: stability-before-departure, reference: Safety management manual}
  - {matter: collision-bulkhead-extension, reference: Drawing 210}
  - {matter: stern-tube-spaces, reference: Drawing 211}
  - {matter: fewest-shell-openings, reference: Drawing 200}
  - {matter: bilge-non-return-valves, reference: Drawing 803}
  - {matter: steering-gear-strength, reference: Certificate 403}
  - {matter: steering-gear-independence, reference: Report 404}
  - {matter: damage-control-information, reference: Drawing 150}
  - {matter: stability-computer, reference: Certificate 140}
