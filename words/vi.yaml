# Vietnamese, model-made. en.yaml says what each list is for.

headings:
  part_number: [mã hàng, mã số, mã vật tư, mã sản phẩm]
  description: [mô tả]
  name: [tên, tên hàng, tên vật tư, tên chi tiết]
  maker: [hãng, hãng sản xuất, nhà sản xuất]
  item: [STT]
  quantity: [số lượng, SL]
  unit: [đơn vị, đơn vị tính, ĐVT]
  price: [đơn giá, thành tiền]
  remark: [ghi chú]

units:
  pieces: [cái, chiếc, bộ]

rows:
  total: [tổng, tổng cộng]
  or: [hoặc]
