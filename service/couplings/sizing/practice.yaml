# What the advice needs and no catalogue prints. The limits and the load classes are ours.

limits:
  # Nominal shear in a keyed shaft of unalloyed steel: running, and at a peak.
  shaft_mpa: 60
  shaft_peak_mpa: 180
  # Pressure on the hub's side of one key.
  key_mpa: 150
  key_peak_mpa: 250
  # A key bears over no more than this many diameters.
  key_diameters: 1.3
  # The torque of a drive against that of the motors which are listed for its frame.
  frame_most_ratio: 1.3
  frame_least_ratio: 0.25
  # The rated torque over the demand, with all factors.
  reserve_most_ratio: 10
  resonance_margin_percent: 10
  caliper_tolerance_mm: 2

# DIN 6885-1: the largest shaft, the key's width and height, and the keyway's depth in the shaft. All in mm.
keys:
  - [8, 2, 2, 1.2]
  - [10, 3, 3, 1.8]
  - [12, 4, 4, 2.5]
  - [17, 5, 5, 3]
  - [22, 6, 6, 3.5]
  - [30, 8, 7, 4]
  - [38, 10, 8, 5]
  - [44, 12, 8, 5]
  - [50, 14, 9, 5.5]
  - [58, 16, 10, 6]
  - [65, 18, 11, 7]
  - [75, 20, 12, 7.5]
  - [85, 22, 14, 9]
  - [95, 25, 14, 9]
  - [110, 28, 16, 10]
  - [130, 32, 18, 11]
  - [150, 36, 20, 12]
  - [170, 40, 22, 13]
  - [200, 45, 25, 15]
  - [230, 50, 28, 17]
  - [260, 56, 32, 20]
  - [290, 63, 32, 20]
  - [330, 70, 36, 22]
  - [380, 80, 40, 25]
  - [440, 90, 45, 28]

# NEMA frames: the shaft U in inches, and the usual horsepowers of open and enclosed motors at 1800 rpm.
nema_rpm: 1800
nema_frames:
  143T: [0.875, [1]]
  145T: [0.875, [1.5, 2]]
  182T: [1.125, [3]]
  184T: [1.125, [5]]
  213T: [1.375, [7.5]]
  215T: [1.375, [10]]
  254T: [1.625, [15]]
  256T: [1.625, [20]]
  284T: [1.875, [25]]
  284TS: [1.625, [25]]
  286T: [1.875, [30]]
  286TS: [1.625, [30]]
  324T: [2.125, [40]]
  324TS: [1.875, [40]]
  326T: [2.125, [50]]
  326TS: [1.875, [50]]
  364T: [2.375, [60]]
  364TS: [1.875, [60]]
  365T: [2.375, [75]]
  365TS: [1.875, [75]]
  404T: [2.875, [100]]
  404TS: [2.125, [100]]
  405T: [2.875, [100, 125]]
  405TS: [2.125, [100, 125]]
  444T: [3.375, [125, 150]]
  444TS: [2.375, [125, 150]]
  445T: [3.375, [150, 200]]
  445TS: [2.375, [150, 200]]
  447T: [3.375, [200, 250]]
  447TS: [2.375, [200, 250]]
  449T: [3.375, [250, 350]]
  449TS: [2.375, [250, 350]]

# Driven machines that the catalogues' lists lack.
machines:
  - {load: uniform, en: Generators, de: Generatoren, also: [alternators, gensets, Stromerzeuger]}
  - {load: heavy, en: Welding generators, de: Schweißgeneratoren}
  - {load: heavy, en: Crushers, de: Brecher, also: [Steinbrecher, Backenbrecher]}
  - {load: heavy, en: Mills, de: Mühlen, also: [ball mills, hammer mills, Kugelmühlen, Hammermühlen]}
  - {load: medium, en: Turbo compressors, de: Turboverdichter, also: [centrifugal compressors, Turbokompressoren]}
  - {load: medium, en: Screw compressors, de: Schraubenverdichter, also: [Schraubenkompressoren]}
  - {load: heavy, piston: true, en: Piston compressors, de: Kolbenverdichter, also: [reciprocating compressors, Kolbenkompressoren]}
  - {load: heavy, piston: true, en: Piston pumps, de: Kolbenpumpen, also: [reciprocating pumps, plunger pumps, Plungerpumpen]}
