# yaml-language-server: $schema=../schema/examples.json
# Model-labelled from the catalogue.

- name: At the largest bore
  choices: {size: 55, type: W, bore_a: 65, bore_b: 40}
  verdict: valid
  order_code: MCF 55 W DA65 DB40

- name: A flange coupling has one bore
  choices: {size: 66, type: F, bore_b: 60}
  verdict: valid
  order_code: MCF 66 F D60

- name: GD is for flange couplings
  code: MCF 55 W GD
  verdict: invalid
  rules: [element-fits-type]

- name: The brake drum type has no table
  code: MCF 66 BT
  verdict: on_request
  rules: [type-has-dimensions]

- name: The flange has no bore
  choices: {size: 66, type: F, bore_a: 60}
  verdict: invalid
  rules: [flange-has-no-bore]

- name: A hub has a bore
  choices: {size: 66, type: W, bore_a: none}
  verdict: invalid
  rules: [hub-needs-bore]

- name: Size 68 starts at 60 mm
  code: MCF 68 W DA55 DB60
  verdict: invalid
  rules: [bore-fits-hub]

- name: Under a quarter of the largest bore
  code: MCF 55 W DA16 DB40
  verdict: on_request
  rules: [small-bore]

- name: Unbored, where a smallest bore is printed
  code: MCF 68 W UA DB60
  verdict: on_request
  rules: [unbored-hub]
  order_code: MCF 68 W UA DB60

- name: The nominal torque is too high
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 401, speed_rpm: 1000, driver: electric, load: uniform}
  verdict: invalid
  rules: [nominal-torque]

- name: The peak is too high
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, peak_torque_nm: 1501}
  verdict: invalid
  rules: [peak-torque]

- name: The fault torque is too high
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, fault_torque_nm: 1501}
  verdict: invalid
  rules: [fault-torque]

- name: The vibratory torque is too high at 40 Hz
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, vibratory_torque_nm: 83, vibration_hz: 40}
  verdict: invalid
  rules: [vibratory-torque]

- name: One revolution a minute too fast
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 3801, driver: electric, load: uniform}
  verdict: invalid
  rules: [speed]

- name: One degree too cold
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: -41}
  verdict: invalid
  rules: [temperature]

- name: Above 80 °C
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: 81}
  verdict: on_request
  rules: [temperature]

- name: More than 240 starts
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, starts_per_hour: 241}
  verdict: on_request
  rules: [starts-beyond-table]

- name: An engine with three cylinders
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: engine, load: uniform, cylinders: 3}
  verdict: on_request
  rules: [few-cylinders, vibration-analysis]

- name: Past the recommended tolerance
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, radial_mm: 3}
  verdict: valid
  rules: [alignment-tolerance]

- name: Past the radial capacity
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, radial_mm: 3.1}
  verdict: invalid
  rules: [misalignment]

- name: Past the recommended angle
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, angular_deg: 0.6}
  verdict: on_request
  rules: [angle-beyond-table]

- name: Any angle above 1500 rpm
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1501, driver: electric, load: uniform, angular_deg: 0.1}
  verdict: on_request
  rules: [angle-beyond-table]

- name: A piston pump
  code: MCF 55 W DA65 DB40
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, driven_machine: piston pump}
  verdict: valid
  rules: [piston-machine]
