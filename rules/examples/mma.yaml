# yaml-language-server: $schema=../schema/examples.json
# Model-labelled from the catalogue.

- name: The catalogue's ordering example
  code: MMA 42 N. W1. 42. T4. 38
  verdict: valid
  order_code: MMA 42 N. W1. 42. T4. 38

- name: Size 19 has no taper hubs
  choices: {size: 19, hub_a: T3}
  verdict: invalid
  rules: [hub-exists]

- name: T3 of size 65 takes the smaller bush
  choices: {size: 65, hub_a: T3, bush_a: 2517}
  verdict: invalid
  rules: [bush-fits-hub]

- name: W1 has a plain bore
  choices: {size: 42, hub_b: W1, bush_b: 1610}
  verdict: invalid
  rules: [plain-hub-takes-no-bush]

- name: Bush 1610 has no 39 mm bore
  code: MMA 42 N. W1. 42. T4. 39
  verdict: invalid
  rules: [bore-is-stocked]

- name: A bush is always bored
  code: MMA 42 N. W1. 42. T4. U
  verdict: invalid
  rules: [bush-needs-bore]

- name: W2 of size 42 starts at 40 mm
  code: MMA 42 N. W2. 39,9. T4. 38
  verdict: invalid
  rules: [bore-fits-hub]

- name: Under a quarter of the largest bore
  code: MMA 28 N. W1. 6,5. W1. 28
  verdict: on_request
  rules: [small-bore]

- name: Unbored, where a smallest bore is printed
  code: MMA 38 N. W1. U. W1. 28
  verdict: on_request
  rules: [unbored-hub]
  order_code: MMA 38 N. W1. U. W1. 28

- name: Unbored, where none is printed
  code: MMA 24 S. W1. U. W1. U
  verdict: valid

- name: The nominal torque is too high
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 221, speed_rpm: 1000, driver: electric, load: uniform}
  verdict: invalid
  rules: [nominal-torque]

- name: The peak is too high
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, peak_torque_nm: 442}
  verdict: invalid
  rules: [peak-torque]

- name: The fault torque is too high
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, fault_torque_nm: 442}
  verdict: invalid
  rules: [fault-torque]

- name: The vibratory torque is too high at 40 Hz
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, vibratory_torque_nm: 29, vibration_hz: 40}
  verdict: invalid
  rules: [vibratory-torque]

- name: One revolution a minute too fast
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 8001, driver: electric, load: uniform}
  verdict: invalid
  rules: [speed]

- name: One degree too cold
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: -41}
  verdict: invalid
  rules: [temperature]

- name: Between 80 and 90 °C
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: 85}
  verdict: on_request
  rules: [temperature]

- name: Above 90 °C
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: 91}
  verdict: invalid
  rules: [temperature]

- name: More than 240 starts
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, starts_per_hour: 241}
  verdict: on_request
  rules: [starts-beyond-table]

- name: An extreme load
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: extreme}
  verdict: on_request
  rules: [extreme-load]

- name: An engine with three cylinders
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: engine, load: uniform, cylinders: 3}
  verdict: on_request
  rules: [few-cylinders, vibration-analysis]

- name: One kind of misalignment, at its limit
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, radial_mm: 0.32}
  verdict: valid

- name: One kind, past its limit
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, radial_mm: 0.33}
  verdict: invalid
  rules: [misalignment]

- name: Two kinds together
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, radial_mm: 0.1, axial_mm: 0.5}
  verdict: on_request
  rules: [misalignment-beyond-table]

- name: A piston pump
  code: MMA 42 N. W1. 42. T4. 38
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, driven_machine: piston pump}
  verdict: valid
  rules: [piston-machine]
