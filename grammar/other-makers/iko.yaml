# This folder holds the makers of which no series is covered, so that `check` can say whose a code seems to be. A prefix
# that other things have too, as ML2032 is a battery, is listed only with the shape of a full code.
format: 1
maker: IKO
also_called: [Nippon Thompson]
not_covered:
  - { prefix: [LWL, LWLC, LWLG, LWLF, LWLFC, LWLFG, MLC, MLF, MLFC, MLFG], note: these are miniature guides }
  - { prefix: MLG, like: ["MLG#C#", "MLG#R#"], note: these are miniature guides }
  - { prefix: ML, like: ["ML#C#", "ML#R#"], note: these are miniature guides }
  - prefix: [LWE, LWEC, LWEG, LWES, LWESC, LWESG, LWET, LWETC, LWETG, MEC, MEG, MES, MESC, MESG, MET, METC, METG]
    note: these are ball guides
  - { prefix: ME, like: ["ME#C#", "ME#R#"], note: these are ball guides }
  - prefix: [LWH, LWHG, LWHT, LWHTG, LWHD, LWHDG, LWHS, LWHSG, MHG, MHT, MHTG, MHD, MHDG, MHS, MHSG]
    note: these are ball guides
  - { prefix: MH, like: ["MH#C#", "MH#R#"], note: these are ball guides }
  - { prefix: [LWFF, LWFH, LWFS, LWU], note: these are guides with a wide or a U-shaped rail }
  - prefix: [LRX, LRXC, LRXG, LRXD, LRXDC, LRXDG, LRXS, LRXSC, LRXSG, MXC, MXG, MXD, MXDC, MXDG, MXS, MXSC, MXSG]
    note: these are roller guides
  - { prefix: MX, like: ["MX#C#", "MX#R#"], note: these are roller guides }
  - { prefix: [CRW, CRWG, CRWM, CRWU, CRWUG], note: these are crossed roller guides }
  - { prefix: [BSPG, BSU, BWU], note: these are slides with a limited stroke }
  - { prefix: [LSAG, LSAGF, LSAGL, LSAGFL, MAGF], note: these are ball splines }
