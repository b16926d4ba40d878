# Japanese, model-made. en.yaml says what each list is for.

headings:
  order_code: [型番, 型式, 形式, 形番, 呼び番号, メーカー型番, メーカー品番, メーカー型式]
  part_number: [品番, 部品番号, 部品コード, 品目コード, 品目番号, 商品コード, 子品番]
  part: [図番, 仕様]
  description: [説明]
  name: [部品名, 部品名称, 品目名, 商品名]
  maker: [メーカー, メーカー名, 製造元]
  seller: [仕入先, 購入先, 手配先]
  level: [レベル]
  item: [番号, 項番, 照合番号, 符号]
  parent: [親品番, 親部品, 親品目]
  quantity: [員数, 個数, 所要量, 使用数, 必要数, 所要数]
  total: [計]
  quantity_to_order: [発注数, 発注数量, 注文数, 注文数量, 手配数, 手配数量, 購入数]
  quantity_total: [総数, 合計数量, 総数量, 合計数, 総員数]
  quantity_other: [在庫, 在庫数, 納品数, 納入数, 入荷数, 残数, 注残]
  spares: [予備, 予備数]
  multiplier: [製作台数, 製作数, 生産台数, セット数]
  unit: [単位]
  pack_size: [入数, 入り数, 梱包数]
  price: [単価, 価格, 金額, 定価]
  status: [状態, ステータス, 状況]
  omit: [未実装, 非実装, 削除, 手配不要, 支給]
  include: [手配, 実装, 手配要否, 要否, 発注要否]
  optional: [オプション]
  alternate: [代替, 代替品, 相当品, 代用品]
  related: [使用箇所, 使用先, 旧型番, 旧品番]
  remark: [備考, 摘要, 注記, コメント]
  length: [長さ, レール長さ]
  stroke: [ストローク]
  lead: [リード]
  other: [質量, 納期, 日付, 寸法, 幅, 軸径]

qualifiers:
  to_order: [発注, 注文, 手配, 購入]
  ordered: [発注済, 手配済]
  total: [総]
  each: [単位]
  other: [納品, 納入, 入荷, 出荷, 在庫, 残, 最低]
  per: [当たり, 当り, あたり]
  inside: [入]

units:
  pieces: [本, 枚, 式, ヶ, ケ, コ, セット, つ]
  pairs: [対, ペア]
  packs: [パック, ケース]
  millimetres: [ミリ]
  metres: [メートル]
  money: [円]

statuses:
  withdrawn: [削除, 削除済, 削除済み, 廃止, 取り消し, キャンセル, 手配不要, 発注不要, 購入不要, 未実装, 非実装, 不使用,
    使用しない, 参考用, 支給品, 客先支給]
  open: [保留, 未定, 検討中, 要確認, オプション, 廃番, 生産終了]
  live: [承認, 承認済, 承認済み, 有効, 確定, 新規, 追加, 変更, 手配, 手配済, 手配済み, 発注済, 発注済み, 入荷済,
    在庫あり, 実装]
  yes: [はい, 要, あり, 〇]
  no: [いいえ, なし, 不要]
  withdrawn_if_alone: [参考, 不要, 支給, 中止]

rows:
  total: [計, 総計, 集計]
  alternate: [代替, 代替品, 代用品, 相当品]
  or: [または, 又は, もしくは, あるいは]
  fillers: [を, は, が]
  old_sheet: [廃止, 旧版]
  and: [と, および]
  summary: [集計, まとめ]

mentions:
  before: [旧型番]
  removed: [削除, を削除]
  after: [専用, 向け, から]
  made_parts: [プレート, カバー, スペーサ, ストッパ, シム, 取付板, 治具]
  links: [付]
  namesakes: [ダイオード, リレー, コレット]
  holders: [ブラケット, ホルダ]

items:
  number: [品目コード, 品目番号]
  price: [単価]
  currency: [通貨]
  currency_signs: [円]
  stock: [在庫, 在庫数]
  lead_time: [納期]
  preferred: [推奨]
  phase_out: [廃止予定]
  blocked: [使用禁止]
  active: [有効]

axes:
  name: [軸]
  sensor: [センサ, センサー]
  cover: [カバー]
  motor: [モータ, モーター]
  support: [サポートユニット]
  motor_shaft: [モータ軸径]
  with: [付属品]
  nothing: [なし]

revisions:
  headings: [改訂, 改版]
  further_headings: [日付]
  titles: [改訂履歴, 変更履歴]

figures:
  stroke: [ストローク, ストローク長, ストローク長さ]
  lead: [リード]
  length: [長さ]
  lead_of_another: [ケーブル]
  length_of_another: [ねじ部, ネジ部, 有効, ストローク, ケーブル]
  compounds: [線, タイム]
  other_units: [ヶ月]

kinds:
  actuator: [アクチュエータ]
  guide: [ガイド]
  rail: [レール]
  block: [ブロック, スライダ]
  screw: [ボールねじ]
  nut: [ナット]
  support: [サポートユニット]
  coupling: [カップリング]
  bushing: [ブッシュ]
  shaft: [シャフト]
  motor: [モータ]
  adjectives: [リニア]
