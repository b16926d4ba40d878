# Traditional Chinese, model-made. en.yaml says what each list is for.

headings:
  order_code: [型號, 規格型號, 型號規格, 訂貨號, 產品型號, 訂購型號]
  part_number: [代號, 料號, 品號, 零件號, 零件編號, 物料編碼, 物料編號, 編碼, 元件品號]
  part: [規格, 圖號]
  description: [說明]
  name: [名稱, 零件名稱, 品名規格, 物料名稱, 產品名稱]
  maker: [廠家, 廠商, 廠牌, 製造商]
  seller: [供應商]
  level: [層級, 層次, 階層, 階次]
  item: [序號, 項次, 件號]
  parent: [主件品號, 上階料號]
  quantity: [數量, 件數, 個數, 需求數量]
  count: [數, 台數]
  total: [合計, 總計, 小計]
  quantity_to_order: [採購數量, 採購量, 訂購數量, 訂貨數量, 訂單數量, 請購數量]
  quantity_total: [總數量, 總數, 總用量, 總量]
  quantity_each: [單位用量, 單台數量, 單台用量, 組成用量]
  quantity_other: [庫存, 庫存量, 到貨]
  spares: [備品, 備用]
  multiplier: [套數, 生產數量, 生產台數, 機台數]
  unit: [單位]
  pack_size: [包裝數量, 包裝規格, 每包數量]
  price: [單價, 價格, 金額, 總價, 總額]
  status: [狀態]
  omit: [不貼, 不裝, 不採購, 刪除, 作廢]
  include: [是否採購, 是否安裝, 是否訂購]
  optional: [選配, 可選]
  alternate: [備選, 取代料]
  related: [用於, 適用, 所屬, 原型號, 舊型號, 舊料號]
  remark: [備註, 附註]
  length: [長度, 總長, 全長]
  lead: [導程]
  other: [單重, 材質, 寬度, 直徑]
  place: [軸]

qualifiers:
  to_order: [採購, 訂購, 訂貨, 訂單, 請購, 下單]
  ordered: [已訂, 已購, 已下單, 已採購]
  total: [總, 合計, 總計]
  each: [單台, 單套, 單件, 單機, 單位]
  other: [交貨, 到貨, 收貨, 實收, 出貨, 入庫, 庫存, 剩餘, 損耗]

units:
  pieces: [個, 條, 組, 塊, 顆, 隻, 臺]
  pairs: [對]
  millimetres: [公釐]
  centimetres: [公分]
  metres: [公尺]

numbers:
  two: [兩]

statuses:
  withdrawn: [刪除, 已刪除, 作廢, 已作廢, 廢棄, 不採購, 無需採購, 不需採購, 不訂購, 不購買, 勿購, 不安裝, 不貼, 不上件,
    僅供參考, 客戶提供]
  replaced: [改為, 更改為, 變更為, 替換為, 換成]
  open: [暫緩, 暫停, 暫不採購, 待確認, 選配, 可選, 選購, 停產]
  live: [啟用, 已發行, 已發佈, 已審核, 已核准, 已確認, 採購, 待採購, 已採購, 已下單, 已到貨, 量產]
  no: [無]
  withdrawn_if_alone: [不裝]
  in_doubt_anywhere: [不採購, 無需採購]

rows:
  total: [合計, 小計, 總計, 共計, 彙總]
  alternate: [替代型號, 備選, 取代料]
  old_sheet: [舊, 作廢, 備份, 歷史]
  summary: [彙總, 總表]
  variant: [選項]
  one_of_several: [二選一]

mentions:
  before: [用於, 適用, 適用於, 原為]
  removed: [刪除]
  after: [專用]
  purpose: [用於, 用戶, 用來]
  links: [帶, 無, 於]
  namesakes: [二極體, 繼電器, 筒夾]
  made_parts: [墊塊, 墊片, 擋塊]
  holders: [安裝座, 馬達座]

axes:
  name: [軸]
  sensor: [感測器]
  cover: [防塵罩]
  motor: [電機, 馬達]
  support: [支撐座]
  nothing: [無]

revisions:
  further_headings: [說明, 變更內容]
  titles: [修訂記錄, 變更記錄]

figures:
  stroke: [行程長度]
  lead: [導程]
  length: [長度, 全長]
  stroke_of_another: [氣缸]
  length_of_another: [螺紋, 軸端, 線, 電纜]
  other_units: [週, 個月]

kinds:
  actuator: [模組]
  guide: [線軌]
  rail: [導軌, 滑軌]
  block: [滑塊]
  screw: [螺桿]
  nut: [螺帽]
  support: [支撐座]
  bearing: [軸承]
  coupling: [聯軸器]
  motor: [馬達, 電機]
  adjectives: [直線, 線性, 滾珠]
