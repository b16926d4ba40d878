# Hungarian, model-made. en.yaml says what each list is for.

headings:
  part_number: [cikkszám, alkatrészszám, rendelési szám]
  part: [típus, rajzszám]
  description: [leírás]
  name: [megnevezés, név]
  maker: [gyártó]
  seller: [beszállító]
  level: [szint]
  item: [tétel, tételszám, sorszám, ssz]
  quantity: [mennyiség, menny, darabszám, darab, db]
  total: [összesen]
  unit: [egység, mennyiségi egység]
  price: [ár, egységár, összeg, érték]
  status: [állapot, státusz]
  remark: [megjegyzés]
  length: [hossz]

units:
  pieces: [db, darab]
  packs: [csomag, doboz]

statuses:
  withdrawn: [törölve, törölt, nem kell, nem rendelendő]
  yes: [igen]
  no: [nem]

rows:
  total: [összesen, részösszeg, végösszeg]
  or: [vagy]
