# A hardware-in-the-loop lab that tests a car's control units. All figures are invented.
version: 1
name: hil-lab
timeUnit: min

systems:
  - { id: brake-1, attributes: { unit: brake, rig: A, axle: front } }
  - { id: brake-2, attributes: { unit: brake, rig: B, axle: front }, durations: { soak: 150 } }
  - { id: brake-3, attributes: { unit: brake, rig: A, axle: rear } }
  - { id: brake-4, attributes: { unit: brake, rig: B, axle: rear }, locked: waiting for a harness }
  - { id: battery-1, attributes: { unit: battery, rig: A }, notBefore: 60 }
  - { id: battery-2, attributes: { unit: battery, rig: B }, unavailable: [[120, 180]] }

resources:
  - { id: engineer, capacity: 1, unavailable: [[240, 285]] }

plans:
  - id: brake
    for: { unit: brake }
    phases:
      - id: bring-up
        tests: [{ name: flash, duration: 10 }]
      - id: function
        tests:
          - { name: bus-load, duration: 25, analysis: 10 }
          - { name: fault-injection, duration: 30, repeat: 2, uses: { engineer: 1 } }
      - id: climate
        after: [bring-up]
        tests: [{ name: soak, duration: 120, analysis: 20 }]
      - id: release
        after: [function, climate]
        tests: [{ name: emergency-stop, duration: 40 }]
  - id: battery
    for: { unit: battery }
    phases:
      - id: bring-up
        tests: [{ name: flash, duration: 15 }]
      - id: function
        tests:
          - { name: bus-load, duration: 20, analysis: 10 }
          - { name: soak, duration: 90, analysis: 20 }
      - id: release
        tests: [{ name: cell-balancing, duration: 60, uses: { engineer: 1 } }]

exclusions:
  - { id: rig, per: rig, tests: [flash, bus-load, fault-injection, emergency-stop] }
  - { id: climate-chamber, tests: [soak], atMost: 2 }

groups:
  - { id: axle, per: axle, tests: [emergency-stop] }
