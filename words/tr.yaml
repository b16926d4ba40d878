# Turkish, model-made. en.yaml says what each list is for.

headings:
  part_number: [parça no, parça numarası, parça kodu, ürün kodu, stok kodu, malzeme kodu]
  description: [açıklama, tanım]
  name: [parça adı, ürün adı, malzeme adı]
  maker: [üretici]
  seller: [tedarikçi]
  level: [seviye]
  item: [sıra, sıra no]
  quantity: [adet, miktar, miktarı, adedi]
  total: [toplam]
  unit: [birim]
  price: [fiyat, fiyatı, tutar]
  status: [durum]
  length: [uzunluk, boy]

qualifiers:
  to_order: [sipariş]
  total: [toplam]

units:
  pieces: [ad, adet, takım]
  packs: [kutu]

statuses:
  withdrawn: [iptal, silindi, kullanılmıyor]
  yes: [evet]
  no: [hayır]

rows:
  total: [toplam, ara toplam, genel toplam]
  or: [veya]
