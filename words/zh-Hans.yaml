# Simplified Chinese, model-made. en.yaml says what each list is for.

headings:
  order_code: [型号, 规格型号, 型号规格, 订货号, 订购型号, 产品型号, 公称型号, 厂家型号]
  part_number: [代号, 料号, 品号, 零件号, 零件编号, 零件代号, 物料编码, 物料编号, 物料代码, 物料号, 编码, 存货编码,
    子件编码, 子件料号]
  part: [规格, 图号]
  description: [描述, 说明, 物料描述]
  name: [名称, 品名, 零件名称, 物料名称, 产品名称, 名称及规格, 品名规格]
  maker: [品牌, 厂家, 厂商, 制造商, 生产厂家]
  seller: [供应商]
  level: [层级, 层次, 阶层, 级别]
  item: [序号, 项次, 项目号, 件号]
  parent: [父件, 父项, 母件, 父件编码, 母件编码, 上级]
  quantity: [数量, 用量, 件数, 个数, 需求数量, 需求量]
  count: [数, 台数]
  total: [合计, 总计, 小计]
  quantity_to_order: [采购数量, 采购量, 订购数量, 订货数量, 订单数量, 请购数量, 申购数量]
  quantity_total: [总数量, 总数, 总用量, 总量, 总需求]
  quantity_each: [单位用量, 单台数量, 单台用量, 单机用量, 单套用量]
  quantity_other: [库存, 库存量, 已交, 未交, 到货, 起订量]
  spares: [备件, 备品, 备用]
  multiplier: [套数, 生产数量, 生产台数, 设备台数, 设备数量, 批量]
  unit: [单位, 计量单位]
  pack_size: [包装数量, 包装规格, 每包数量, 包装量]
  price: [单价, 价格, 金额, 总价, 总额, 成本, 税率]
  status: [状态]
  omit: [不贴, 不装, 不采购, 删除, 作废, 是否删除, 是否取消]
  include: [是否采购, 是否使用, 是否安装, 是否启用, 是否订购]
  optional: [选配, 可选]
  alternate: [替代, 替代料, 替代品, 代用, 备选, 可替代]
  related: [用于, 用途, 适用, 所属, 原型号, 旧型号, 旧料号]
  remark: [备注, 注释, 附注]
  length: [长度, 总长, 全长]
  stroke: [行程]
  lead: [导程]
  other: [重量, 单重, 总重, 质量, 材料, 材质, 宽度, 高度, 直径, 尺寸, 日期, 交期, 货期, 版本]

qualifiers:
  to_order: [采购, 订购, 订货, 订单, 请购, 申购, 下单, 需购]
  ordered: [已订, 已购, 已下单, 已采购]
  total: [总, 合计, 总计, 共]
  each: [单台, 单套, 单件, 单机, 单位, 每]
  other: [已交, 交货, 到货, 已收, 收货, 实收, 发货, 已发, 入库, 出库, 库存, 未交, 欠, 剩余, 最小, 起订, 损耗]

units:
  pieces: [个, 件, 套, 台, 只, 支, 根, 条, 组, 块, 颗]
  pairs: [对, 副]
  dozens: [打]
  packs: [包, 盒, 箱, 袋]
  millimetres: [毫米]
  centimetres: [厘米]
  metres: [米]
  other: [公斤, 千克]
  money: [元]

numbers:
  one: [一]
  two: [二, 两]
  three: [三]
  four: [四]
  five: [五]
  six: [六]
  seven: [七]
  eight: [八]
  nine: [九]
  ten: [十]
  twelve: [十二]
  sixteen: [十六]
  twenty: [二十]

statuses:
  withdrawn: [删除, 已删除, 取消, 已取消, 作废, 已作废, 废弃, 停用, 已停用, 不用, 不使用, 不需要, 不再使用, 不采购,
    无需采购, 不需采购, 不用采购, 不订购, 不购买, 勿购, 不装, 不安装, 不贴, 仅供参考, 客供, 客户提供, 甲供]
  replaced: [改为, 更改为, 变更为, 替换为, 换成]
  open: [待定, 暂缓, 暂停, 暂不采购, 待确认, 选配, 可选, 选购, 停产]
  live: [正常, 有效, 启用, 在用, 使用, 已发布, 发布, 已审核, 已批准, 已确认, 新增, 采购, 待采购, 已采购, 已下单, 已到货,
    有库存, 量产, 主料]
  yes: [是, 有]
  no: [否, 不, 无]

rows:
  total: [合计, 小计, 总计, 共计, 汇总]
  alternate: [替代料, 替代品, 替代件, 替代型号, 可替代, 代用, 备选, 替代]
  or: [或, 或者]
  ditto: [同上]
  old_sheet: [旧, 作废, 备份, 历史]

mentions:
  before: [用于, 适用, 适用于, 替代, 代替, 原为, 原型号]
  removed: [删除, 取消]
  is: [已]
  after: [用, 专用]
  purpose: [用于, 用户, 用在, 用作, 用来, 用途, 用量]
  made_parts: [板, 支架, 螺母座, 罩]
  links: [带, 含, 附, 配, 无, 和, 及, 于]
  electronics: [二极管, 磁芯]

axes:
  name: [轴]
  sensor: [传感器]
  cover: [防尘罩, 护罩]
  motor: [电机]
  support: [支撑座]
  motor_shaft: [电机轴径]
  with: [配件]
  nothing: [无]

revisions:
  headings: [版本, 版次, 更改标记]
  further_headings: [日期, 说明, 更改内容, 变更内容, 内容]
  titles: [修订记录, 更改记录, 变更记录]

figures:
  stroke: [行程, 行程长度]
  lead: [导程]
  length: [长度, 全长]
  stroke_of_another: [气缸, 工作, 使用]
  length_of_another: [螺纹, 螺纹部分, 有效, 行程, 轴端, 线, 电缆]
  other_units: [米, 天, 日, 周, 个月]

kinds:
  actuator: [模组]
  guide: [导轨]
  rail: [导轨, 滑轨]
  block: [滑块]
  screw: [丝杠, 丝杆]
  nut: [螺母]
  support: [支撑座, 支座]
  bearing: [轴承]
  coupling: [联轴器]
  spline: [花键]
  bushing: [直线轴承]
  shaft: [光轴]
