# Finnish, model-made. en.yaml says what each list is for.

headings:
  part_number: [osanumero, tuotenumero, tuotekoodi, nimike, koodi]
  description: [kuvaus]
  name: [nimi, nimitys]
  maker: [valmistaja]
  seller: [toimittaja]
  level: [taso]
  quantity: [määrä, kpl, lukumäärä, lkm, kappalemäärä]
  total: [yhteensä]
  unit: [yksikkö, yks]
  price: [hinta, yksikköhinta]
  status: [tila]
  remark: [huom, huomautus]
  length: [pituus]

statuses:
  withdrawn: [poistettu, peruttu, ei tilata]
  yes: [kyllä]
  no: [ei]

rows:
  total: [yhteensä, välisumma]
  or: [tai]
