# Ukrainian, model-made. en.yaml says what each list is for.

headings:
  part_number: [позначення, номер деталі]
  description: [опис]
  name: [найменування, назва]
  maker: [виробник]
  seller: [постачальник]
  item: [позиція]
  quantity: [кількість, к-сть, кільк]
  total: [разом, всього, усього]
  unit: [од, од вим, одиниця]
  price: [ціна, сума, вартість]
  remark: [примітка]
  length: [довжина]

statuses:
  withdrawn: [видален*, скасован*, не замовляти]
  yes: [так]
  no: [ні]

rows:
  total: [разом, всього, усього]
  or: [або]
