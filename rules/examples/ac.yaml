# yaml-language-server: $schema=../schema/examples.json
# Model-labelled from the catalogue.

- name: The ordering example with a taper bush
  code: AC-T4. NN. F2. 14. 3030. 65
  verdict: valid
  order_code: AC-T4. NN. F2. 14. 3030. 65

- name: The ordering example of type F2K, with a bore
  code: AC 9 NN. F2K. 18. 237 Ø120
  verdict: valid
  order_code: AC 9 NN. F2K. 18. 237 D120

- name: The tandem ordering example of type F2
  code: AC 9D. NN. F2.18. 270 D100
  verdict: valid
  order_code: AC 9D. NN. F2. 18. 270 D100

- name: The tandem ordering example of type F2K
  code: AC 10D NN. F2K. 21. 350 D100
  verdict: valid
  order_code: AC 10,2D NN. F2K. 21. 350 D100

- name: Size 7 with two plain hubs
  choices: {type: TK, size: 7, element: NN, bore_a: 130, bore_b: 130}
  verdict: valid
  order_code: AC 7 NN. TK PA DA130 DB130

- name: Size 4.1 has a bolted hub
  choices: {type: T.F2, size: 4.1}
  verdict: invalid
  rules: [type-has-size]

- name: The page of type F2 is lost
  choices: {type: F2, size: 5}
  verdict: on_request
  rules: [type-has-dimensions]

- name: Size 2.7 has no silicone element
  choices: {size: 2.7, element: WX}
  verdict: invalid
  rules: [element-fits-size]

- name: Silicone is WX
  choices: {size: 5, element: NN, compound: silicone}
  verdict: invalid
  rules: [silicone-is-wx]

- name: WX is silicone
  choices: {size: 5, element: WX, compound: standard}
  verdict: invalid
  rules: [wx-is-silicone]

- name: The heat-resistant compound
  code: AC-T4. NN. F2. 14. 3030. 65 HT
  verdict: on_request
  rules: [compound-has-ratings]
  order_code: AC-T4. NN. F2. 14. 3030. 65 HT

- name: Size 4 ends at SAE 14
  code: AC-T4. NN. F2. 18. 3030. 65
  verdict: invalid
  rules: [flange-fits-size]

- name: A flywheel type has a flange
  choices: {type: F2K, size: 9, flange: none}
  verdict: invalid
  rules: [flywheel-type-needs-flange]

- name: A shaft type has none
  choices: {type: TK, size: 9, flange: 18}
  verdict: invalid
  rules: [shaft-type-has-no-flange]

- name: A special flange
  code: AC 9 NN. F2K. SPECIAL. 237 D120
  verdict: on_request
  rules: [special-flange]

- name: Rated, but without a dimension row
  code: AC 9D. NN. F2. 24. 270
  verdict: on_request
  rules: [flange-has-dimensions]

- name: Size 4 takes bush 3030
  code: AC-T4. NN. F2. 14. 3535. 65
  verdict: invalid
  rules: [bush-fits-hub]

- name: A bolted hub takes no bush
  choices: {type: F2K, size: 9, bush_b: 5040}
  verdict: invalid
  rules: [plain-hub-takes-no-bush]

- name: The flywheel has no bore
  choices: {type: F2K, size: 9, bore_a: 100}
  verdict: invalid
  rules: [flywheel-side-has-no-bore]

- name: A shaft type has two bores
  choices: {type: TK, size: 9, bore_a: none}
  verdict: invalid
  rules: [shaft-type-needs-bore]

- name: This catalogue's bush 1610 has no 19 mm
  code: AC-T1,5. NN. F2. 8. 1610. 19
  verdict: invalid
  rules: [bore-is-stocked]

- name: The doubtful 45 mm of bush 1610
  code: AC-T1,5. NN. F2. 8. 1610. 45
  verdict: on_request
  rules: [doubtful-bush-bore]

- name: An inch bore
  code: AC-T4. NN. F2. 14. 3030. 63,5
  verdict: on_request
  rules: [inch-bore]

- name: A bush is always bored
  choices: {type: T.F2, size: 4, bore_b: unbored}
  verdict: invalid
  rules: [bush-needs-bore]

- name: Size 9 ends at 165 mm
  code: AC 9 NN. F2K. 18. 237 D166
  verdict: invalid
  rules: [bore-fits-hub]

- name: Under a quarter of the largest bore
  code: AC 8 NN. F2K. 18. 245 D38
  verdict: on_request
  rules: [small-bore]

- name: Under the flywheel coupling's smallest bore
  code: AC 9 NN. TK DA74 DB75
  verdict: on_request
  rules: [bore-below-flywheel-minimum]

- name: Between the two printed maxima
  code: AC 8D NN. F2K. 21. 307 D155
  verdict: on_request
  rules: [disputed-bore]

- name: Unbored, where a smallest bore is printed
  code: AC 9 NN. F2K. 18. 237 U
  verdict: on_request
  rules: [unbored-hub]

- name: More than half of D_A
  choices: {type: F2, size: 5, bore_b: 178}
  verdict: invalid
  rules: [bore-is-plausible, type-has-dimensions]

- name: A taper type has one length
  choices: {type: T.F2, size: 4, length: 68}
  verdict: invalid
  rules: [type-has-no-length]

- name: F2K is ordered with its length
  choices: {type: F2K, size: 9, length: none}
  verdict: invalid
  rules: [type-needs-length]

- name: No coupling is this short
  code: AC 9 NN. F2K. 18. 19
  verdict: invalid
  rules: [length-in-range]

- name: Another length
  code: AC 9 NN. F2K. 18. 250
  verdict: on_request
  rules: [length-is-printed]

- name: The fail-safe type
  code: AC 9 NN. DS. 18
  verdict: on_request
  rules: [fail-safe-type]

- name: The type with a bearing
  code: AC-VSK 50
  verdict: on_request
  rules: [bearing-type]

- name: A splined hub
  code: AC 9 NN. F2K. 18. 237 splined
  verdict: on_request
  rules: [splined-hub]

- name: A class approval
  code: AC-T4. NN. F2. 14. 3030. 65 DNV
  verdict: on_request
  rules: [class-approval]

- name: Any sized choice is preliminary
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: engine, load: uniform, cylinders: 6}
  verdict: valid
  rules: [preliminary-choice, bush-torque, vibration-analysis]

- name: The nominal torque is too high
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 1039, speed_rpm: 1000, driver: electric, load: uniform}
  verdict: invalid
  rules: [nominal-torque]

- name: The peak is too high
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, peak_torque_nm: 2881}
  verdict: invalid
  rules: [peak-torque]

- name: The fault torque is too high
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, fault_torque_nm: 2881}
  verdict: invalid
  rules: [fault-torque]

- name: The vibratory torque is too high at 40 Hz
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, vibratory_torque_nm: 261, vibration_hz: 40}
  verdict: invalid
  rules: [vibratory-torque]

- name: One revolution a minute too fast
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 3001, driver: electric, load: uniform}
  verdict: invalid
  rules: [speed]

- name: One degree too cold
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: -41}
  verdict: invalid
  rules: [temperature]

- name: Silicone bears a fault up to T_Kmax2
  code: AC-T4. WX. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, fault_torque_nm: 1533}
  verdict: valid

- name: But a peak only up to T_Kmax1
  code: AC-T4. WX. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, peak_torque_nm: 1151}
  verdict: invalid
  rules: [peak-torque]

- name: Between 80 and 90 °C
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: 90}
  verdict: on_request
  rules: [temperature]

- name: Above 90 °C, the code still means the standard compound
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, temperature_c: 91}
  verdict: invalid
  rules: [temperature]

- name: A heavy load
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: heavy}
  verdict: on_request
  rules: [heavy-load]

- name: Past the axial reference value
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, axial_mm: 6.1}
  verdict: invalid
  rules: [misalignment, misalignment-beyond-table]

- name: Two maxima together
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, axial_mm: 6, radial_mm: 1.2}
  verdict: invalid
  rules: [misalignments-together]

- name: Any misalignment above 1500 rpm
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1501, driver: electric, load: uniform, radial_mm: 0.1}
  verdict: on_request
  rules: [misalignment-beyond-table]

- name: Size 2.7 has no reference values
  code: AC-T2,7. NN. F2. 10. 2517. 48
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, load: uniform, radial_mm: 0.1}
  verdict: on_request
  rules: [misalignment]

- name: A piston pump
  code: AC-T4. NN. F2. 14. 3030. 65
  duty: {torque_nm: 100, speed_rpm: 1000, driver: electric, driven_machine: piston pump}
  verdict: on_request
  rules: [heavy-load, piston-machine]
