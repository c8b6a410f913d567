# Words that only tell what a line names. Beside a code they are unknown, and hold it.

other_coupling:
  # "Coupling" in languages that are not read, and any German compound with it
  "": >-
    *kupplung, *koppeling, accouplement, giunto, giunti, acoplamiento, acoplamento, acople, acoplamentos,
    sprzęgło, sprzęgła, sprzegla, spojka, spojky, spojnica, sklopka, *koppling, *kobling, *kytkin,
    tengelykapcsoló, kaplin, kaplini, cuplaj, муфта, муфты, *联轴器*, *カップリング*, *커플링*
  shaft: >-
    shaft coupling, flexible coupling, jaw coupling, claw coupling, tyre coupling, gear coupling,
    grid coupling, disc coupling, chain coupling, bellows coupling, beam coupling, fluid coupling,
    flywheel coupling, pin and bush, Wellenkupplung, Lamellenkupplung, Zahnkupplung, Bolzenkupplung,
    Metallbalgkupplung, Bogenzahnkupplung, Ganzstahlkupplung, askoppeling
  # Other families of REICH, and other makers' couplings
  brand: >-
    MULTI MONT SELLA, MULTI MONT OCTA, MULTI MONT DEKA, MULTI MONT GIGANT, MMS, MMO, MMD, MMG, TOK, RCT,
    FLEXDUR, REIBO, TOROFLEX, ROTEX, BoWex, POLY-NORM, RADEX, REVOLEX, GEARex, EUPEX, N-EUPEX, RUPEX, BIPEX,
    ELPEX, ZAPEX, ARPEX, FLUDEX, CENTAFLEX, CENTAMAX, CENTALINK, VULASTIK, VULKARDAN, RATO, MEGIFLEX,
    PERIFLEX, Fenaflex, HRC, Lovejoy, Sure-Flex, Dura-Flex, Para-Flex, Paraflex, Steelflex, Wrapflex,
    Rex Omega, Rexnord Omega, Metastream, Pencoflex, Spiderflex, Tyreflex, Pinflex, Nor-Mex, Normex, Tschan,
    Hadeflex, Habix, Trasco, Softex, Spidex, Dentex, Samiflex, Quadra-Flex, Oldham, Holset, Geislinger,
    Stromag, Powerstream, Kop-Flex, Bibby, Juboflex
other_part:
  own: >-
    moyeu d'accouplement, étoile élastique, stella elastica, estrella elástica, elemento elastico,
    élément élastique, wkładka elastyczna, koppelingsster, koppelingsrubber, klembus, spanbus, bussola conica,
    douille conique, moyeu amovible, casquillo cónico, tuleja stożkowa, tuleja zaciskowa, klämbussning
not_shaft:
  sure: GEKA, Storz, Camlock, Kamlok, Perrot, Victaulic, Gardena, Guillemin
  "": >-
    knelkoppeling, caravan, ciągnik*, tracteur, trattore, tarcza, slang*, snel*koppeling, tuyau, rapide,
    raccord, tubo, tubi, rapido, manguera, tubería, wąż, węża, węży, szybkozłącz*, strażack*, rura, rury,
    snabb*, hadice, hadic*, remorque, rimorchio, remolque, aanhang*, dilatazione, dilatation
goods: >-
  transport*, vracht*, verzend*, frais, emballage, trasporto, spedizione, imballo, portes, envío, embalaje,
  wysyłka, przesyłka, frakt*, doprava, roulement, cuscinetto, rodamiento, łożysko, kogellager, ložisko,
  courroie, cinghia, correa, pasek, moteur, motore, silnik, pompe, pompa, bomba, pomp, souder, soudage,
  soudure, saldatrice, saldatura, soldadura, soldar, soldadora, spawarka, spawalnicz*, lasapparaat, svets*,
  elektrod*, électrode, elettrod*, electrodo, contacteur, contattore, stycznik, zasilacz, alimentatore,
  alimentation, vis, vite, tornillo, śruba, bout
