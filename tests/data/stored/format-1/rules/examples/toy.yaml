# yaml-language-server: $schema=../schema/examples.json
- name: A catalogue product
  choices: {size: 20, sleeve: SOFT, bore_a: 24, bore_b: 28}
  verdict: valid
  order_code: TOY 20 SOFT DA24 DB28

- name: The largest size has no soft sleeve
  code: TOY 30 SOFT
  verdict: invalid
  rules: [sleeve-exists]

- name: A bore past the largest
  code: TOY 10 HARD DA20 DB19
  verdict: invalid
  rules: [bore-fits-hub]

- name: Too strong, too fast and too hot
  code: TOY 10 HARD
  duty: {torque_nm: 20, speed_rpm: 6500, driver: electric, load: medium, temperature_c: 70}
  verdict: invalid
  rules: [nominal-torque, speed, temperature]
