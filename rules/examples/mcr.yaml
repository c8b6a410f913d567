# yaml-language-server: $schema=../schema/examples.json
# Model-labelled from the catalogue.

- name: The catalogue's first ordering example
  code: MCR 100 FH 3020.65 2517.48
  verdict: valid
  order_code: MCR 100 FH DA65 DB48

- name: The second, whose length is not in the table
  code: MCR 90 FF Z 2517.48 2517.48 2517.55 L134
  verdict: on_request
  rules: [spacer-length-is-printed]
  order_code: MCR 90 FF Z DB48 DZ55 L134

- name: The chloroprene tyre
  choices: {size: 60, element: chloroprene, hub_a: B, hub_b: F, bore_a: unbored, bore_b: 40}
  verdict: valid
  order_code: MCR 60 BF UA DB40 CR

- name: Size 250 has only B
  code: MCR 250 FB
  verdict: invalid
  rules: [hub-exists]

- name: Bush 3020 belongs to F
  choices: {size: 100, hub_a: H, bush_a: 3020}
  verdict: invalid
  rules: [bush-fits-hub]

- name: B has a plain bore
  choices: {size: 100, hub_a: B, bush_a: 3020}
  verdict: invalid
  rules: [plain-hub-takes-no-bush]

- name: Bush 2517 ends at 60 mm
  code: MCR 100 FH DA65 DB65
  verdict: invalid
  rules: [bore-is-stocked]

- name: The list has 42 mm, and the hub ends at 40
  code: MCR 60 FF DA40 DB42
  verdict: invalid
  rules: [bush-bore-fits-hub]

- name: An inch bore
  code: MCR 60 FF DA40 DB34,925
  verdict: on_request
  rules: [inch-bore]

- name: A bush is always bored
  code: MCR 60 FF UA DB40
  verdict: invalid
  rules: [bush-needs-bore]

- name: B of size 60 ends at 45 mm
  code: MCR 60 BB DA45 DB45,5
  verdict: invalid
  rules: [bore-fits-hub]

- name: Under a quarter of the largest bore
  code: MCR 60 BB DA11 DB45
  verdict: on_request
  rules: [small-bore]

- name: Spacers end at size 140
  code: MCR 160 FF Z
  verdict: invalid
  rules: [spacer-exists]

- name: Size 70 needs F on the spacer shaft
  code: MCR 70 BF Z
  verdict: invalid
  rules: [spacer-needs-hub]

- name: H of size 120 cannot take the spacer shaft
  code: MCR 120 HF Z
  verdict: invalid
  rules: [hub-takes-spacer-shaft]

- name: The spacer shaft is 48 mm
  code: MCR 90 FF Z DA50
  verdict: invalid
  rules: [bore-fits-spacer-shaft]

- name: The flange hub has its own bush
  code: MCR 90 FF Z TZ3020
  verdict: invalid
  rules: [bush-fits-flange-hub]

- name: The first build of size 40
  choices: {size: 40, type: spacer, hub_b: F, bore_a: 25, bore_b: 22, bore_z: 28}
  verdict: valid
  order_code: MCR 40 BF Z DB22 TZ1210 DZ28 L65

- name: A flange hub without a bush
  choices: {size: 90, hub_a: F, hub_b: F, bore_b: 48, bore_z: 57, spacer: 116}
  verdict: on_request
  rules: [plain-flange-hub]
  order_code: MCR 90 FF Z DB48 PZ DZ57 L116

- name: Past the largest bore of the flange hub
  code: MCR 90 FF Z PZ DZ61
  verdict: invalid
  rules: [bore-fits-flange-hub, plain-flange-hub]

- name: A flange hub has a bore
  choices: {size: 90, type: spacer, bore_z: none}
  verdict: invalid
  rules: [flange-hub-needs-bore]

- name: A spacer has a length
  choices: {size: 90, type: spacer, spacer: none}
  verdict: invalid
  rules: [spacer-needs-length]

- name: No spacer is this long
  code: MCR 90 FF Z L1001
  verdict: invalid
  rules: [spacer-length-in-range]

- name: A shaft coupling has no flange hub or spacer
  choices: {size: 90, type: shaft, bush_z: 2517, bore_z: 55, spacer: 116}
  verdict: invalid
  rules: [shaft-type-has-no-flange-bush, shaft-type-has-no-flange-bore, shaft-type-has-no-spacer]

- name: The nominal torque is too high
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 671, speed_rpm: 1000, driver: electric, load: uniform}
  verdict: invalid
  rules: [nominal-torque]

- name: The peak is too high
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, peak_torque_nm: 1501}
  verdict: invalid
  rules: [peak-torque]

- name: The fault torque is too high
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, fault_torque_nm: 1501}
  verdict: invalid
  rules: [fault-torque]

- name: The vibratory torque is too high at 40 Hz
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, vibratory_torque_nm: 126, vibration_hz: 40}
  verdict: invalid
  rules: [vibratory-torque]

- name: One revolution a minute too fast
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 2601, driver: electric, load: uniform}
  verdict: invalid
  rules: [speed]

- name: One degree too cold
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: -51}
  verdict: invalid
  rules: [temperature]

- name: Above 70 °C
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: 71}
  verdict: on_request
  rules: [temperature]

- name: More than 120 starts
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, starts_per_hour: 121}
  verdict: on_request
  rules: [starts-beyond-table]

- name: An extreme load
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: extreme}
  verdict: on_request
  rules: [extreme-load]

- name: An engine
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: engine, load: uniform, cylinders: 6}
  verdict: on_request
  rules: [engine-drive, vibration-analysis]

- name: Half the angle with half the offsets
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, angular_deg: 2, axial_mm: 1.65, radial_mm: 1.3}
  verdict: valid

- name: A little more than that
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, angular_deg: 2.1, axial_mm: 1.65}
  verdict: invalid
  rules: [misalignment]

- name: A piston pump
  code: MCR 100 FH DA65 DB48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, driven_machine: piston pump}
  verdict: on_request
  rules: [piston-machine]
