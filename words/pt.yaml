# Portuguese, model-made. en.yaml says what each list is for.

headings:
  order_code: [código do fabricante, referência do fabricante]
  part_number: [número da peça, nº da peça, código do produto, código do item]
  part: [peça, artigo, produto]
  description: [descrição, discriminação]
  name: [denominação, designação]
  seller: [fornecedor]
  item: [posição, nº do item]
  quantity: [quantidade, qtd, qtde, qtdd]
  count: [peças, pçs]
  quantity_to_order: [a encomendar]
  quantity_ordered: [encomendado]
  quantity_other: [entregue, recebido, estoque, saldo]
  spares: [reserva, sobressalente]
  unit: [unidade, un, unid, und]
  price: [preço, valor, custo, desconto]
  status: [situação]
  omit: [não montar, não comprar, excluído]
  include: [encomendar]
  alternate: [substituto]
  remark: [observações, observação, obs, comentários]
  length: [comprimento, compr]
  stroke: [curso]
  other: [largura, prazo]

qualifiers:
  to_order: [a encomendar, encomenda]
  ordered: [encomendad*]
  other: [entregue*, recebid*, estoque, saldo]

units:
  pieces: [pç, pçs, peça, peças, unidade, cj, conj, jogo, jogos]
  dozens: [dúzia, dúzias]
  packs: [pct, pacote, pacotes, cx, caixa, caixas, embalagem, embalagens]

numbers:
  two: [dois, duas]
  four: [quatro]
  seven: [sete]
  eight: [oito]
  ten: [dez]
  twelve: [doze]
  larger: [vinte, trinta]

statuses:
  withdrawn: [excluíd*, removid*, não comprar, não encomendar, não pedir, não montar, não usar, não usado,
    não utilizado, não necessário, apenas referência, fornecido pelo cliente]
  replaced: [substituído por]
  open: [em espera, suspenso, a confirmar, a definir]
  live: [aprovad*, ativo, novo, comprar, comprado, encomendad*, entregue, recebid*]
  yes: [sim, verdadeiro]
  no: [não]
  in_doubt_anywhere: [não comprar, incluído em]

rows:
  total: [total geral, soma]
  old_sheet: [antigo, antiga]
  summary: [resumo]
  variant: [opção]

figures:
  stroke: [curso]
  length: [comprimento]

mentions:
  before: [para]
  made_parts_first: [placa, chapa, calço, espaçador, adaptador]
  links: [com, sem]
  requests: [orçamento, preço]

kinds:
  rail: [trilho, trilhos]
  block: [patim]
  screw: [fuso, fusos]
  support: [mancal, mancais]
  bearing: [rolamento, rolamentos]
