# Romanian, model-made. en.yaml says what each list is for.

headings:
  part_number: [cod produs, cod piesă, cod articol]
  description: [descriere]
  name: [denumire]
  maker: [producător]
  seller: [furnizor]
  item: [nr crt, poziție]
  quantity: [cantitate, buc, bucăți]
  price: [preț, valoare]
  remark: [observații]
  length: [lungime]

units:
  pieces: [buc, bucăți]

statuses:
  withdrawn: [anulat, șters, nu se comandă]
  yes: [da]
  no: [nu]

rows:
  or: [sau]
