# Spanish, model-made. en.yaml says what each list is for.

headings:
  order_code: [modelo, referencia fabricante, referencia del fabricante, código de pedido]
  part_number: [referencia, código, número de pieza, nº de pieza, número de parte, no de parte, código de artículo]
  part: [pieza, artículo, tipo, producto]
  description: [descripción, concepto]
  name: [denominación, designación, componente, nombre]
  maker: [fabricante, marca]
  seller: [proveedor]
  level: [nivel]
  item: [posición, elemento, nº de elemento, partida]
  parent: [padre]
  quantity: [cantidad, cant, ctd, cdad]
  count: [unidades, uds, piezas, pzas]
  quantity_to_order: [a pedir, a comprar]
  quantity_ordered: [pedido]
  quantity_other: [entregado, recibido, pendiente, existencias]
  spares: [repuesto, repuestos]
  multiplier: [máquinas, número de máquinas]
  unit: [unidad, ud, unidad de medida, udm]
  price: [precio, importe, coste, costo, monto, descuento, IVA]
  status: [estado, estatus, situación]
  omit: [no montar, no pedir, eliminado]
  include: [pedir, comprar, montar]
  alternate: [alternativo, sustituto, equivalente, reemplazo]
  related: [usado en, conjunto, anterior]
  remark: [observaciones, nota, notas, comentarios]
  length: [longitud, largo]
  stroke: [carrera, recorrido]
  lead: [paso]
  other: [peso, ancho, diámetro, fecha, plazo]
  place: [eje, lado]
  permitted: [permitid*]

qualifiers:
  to_order: [a pedir, a comprar, pedido, compra]
  ordered: [pedida, pedidas, solicitada]
  each: [unitaria]
  other: [entregad*, recibid*, servid*, enviad*, pendiente*, mínima]
  per: [por]
  inside: [en]

units:
  pieces: [ud, uds, un, und, unid, unidad, unidades, pz, pza, pzas, pieza, piezas, juego, juegos]
  pairs: [pares]
  dozens: [docena, docenas]
  packs: [paquete, paquetes, paq, caja, cajas, bolsa, bolsas]
  metres: [metro, metros]
  sets: [juego]

numbers:
  two: [dos]
  three: [tres]
  four: [cuatro]
  five: [cinco]
  six: [seis]
  seven: [siete]
  eight: [ocho]
  nine: [nueve]
  ten: [diez]
  twelve: [doce]
  larger: [veinte, treinta, cuarenta, cien]

statuses:
  withdrawn: [eliminad*, anulad*, cancelad*, borrad*, suprimid*, obsolet*, no pedir, no comprar, no montar, no usar,
    no se usa, no utilizado, no necesario, solo referencia, suministro del cliente, no se necesita, ya no se necesita,
    no requerido, no instalar, descartad*, dado de baja]
  replaced: [sustituido por, reemplazado por]
  open: [en espera, por confirmar, por definir, opcional, opcionales]
  live: [aprobad*, liberad*, activo, vigente, nuevo, pedir, pedido, entregad*, recibid*, pendiente, confirmad*,
    en curso, en proceso, en revisión, revisad*, borrador, abiert*, enviad*, solicitad*, disponible, en stock, activa,
    nueva, alta, comprad*, cotizad*, modificad*]
  yes: [sí, verdadero]
  no: [falso]
  withdrawn_if_alone: [baja]
  in_doubt_anywhere: [no pedir, incluido en]
  in_doubt_if_alone: [existente, ya pedido]

rows:
  total: [total general]
  alternate: [alternativo, alternativas, sustituto, equivalente]
  or: [o, o bien]
  old_sheet: [antiguo, antigua, anterior, obsoleto]
  and: [y]
  in_place_of: [al, para]
  summary: [resumen]
  consists_of: [compuesto por]
  as: [como]
  variant: [opción]
  one_of_several: [solo si, en lugar de la pos]
  alternate_marks: [sust]

figures:
  stroke: [carrera]
  length: [longitud]

mentions:
  before: [para]
  made_parts_first: [placa, pletina, separador, espaciador, adaptador, tapa, soporte motor, soporte de motor]
  links: [con, sin]
  small_words: [con, del, una, que]
  namesakes: [relé, diodo]
  requests: [presupuesto, precio, oferta, pedido]
  not_wanted: [ya no necesitamos]

kinds:
  rail: [raíles, riel, rieles]
  block: [patines, carro, carros]
  screw: [husillo, husillos]
  support: [soporte, soportes]
  bearing: [rodamiento, rodamientos]
  adjectives: [lineal, de bolas]
