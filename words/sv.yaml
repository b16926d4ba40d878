# Swedish, Danish and Norwegian, model-made. en.yaml says what each list is for.

headings:
  order_code: [beställningsnummer, typbeteckning, bestillingsnummer]
  part_number: [detaljnummer, detaljnr, beteckning, varenummer, varenr, delenummer, artikkelnummer]
  part: [detalj, ritningsnummer]
  description: [beskrivning, beskrivelse]
  name: [benämning, namn, betegnelse, navn]
  maker: [tillverkare, produsent]
  seller: [leverantör, leverandør]
  level: [nivå]
  quantity: [antal, ant, kvantitet, mängd, styck, antall, mængde, mengde]
  total: [totalt, summa, i alt]
  needed: [behov]
  quantity_to_order: [att beställa, beställningsantal]
  quantity_ordered: [beställt, bestilt]
  quantity_total: [totalantal]
  quantity_other: [levererat, lagersaldo, restnoterat, leveret, levert]
  spares: [reserv]
  multiplier: [antal maskiner]
  unit: [enhet, enh, enhed]
  pack_size: [förpackningsstorlek]
  price: [pris, à-pris, styckpris, enhetspris, totalpris, belopp, kostnad, moms, beløb, beløp]
  omit: [utgår, monteras ej, beställs ej]
  include: [beställ, beställs]
  alternate: [alternativ, ersättare, ersättning, motsvarighet]
  related: [används i, ingår i, tidigare]
  remark: [anmärkning, anm, bemærkning, merknad]
  length: [längd, længde, lengde]
  stroke: [slaglängd, slaglængde, slaglengde]
  lead: [stigning]
  other: [vikt, bredd, höjd, leveranstid, vægt, vekt]

qualifiers:
  to_order: [att beställa]
  ordered: [beställt, beställd*, bestilt]
  total: [totalt, i alt]
  other: [levererat, levererad*, mottaget, leveret, levert]
  inside: [i]

units:
  pieces: [styck, stycken, sats, satser, sæt, sett]
  packs: [förp, fp, frp, förpackning, förpackningar, pakke, pakker, kartong]
  money: [kr]

numbers:
  two: [två]
  four: [fyra]
  five: [fem]
  six: [sex]
  seven: [sju]
  eight: [åtta]
  nine: [nio]
  ten: [tio]
  twelve: [tolv]

statuses:
  withdrawn: [utgår, utgått, utgången, borttagen, borttaget, struken, makulerad, annullerad, avbeställd, raderad,
    beställs ej, beställ ej, beställ inte, beställs inte, ska inte beställas, monteras ej, används ej, används inte,
    behövs ej, behövs inte, endast referens, udgår, udgået, slettet]
  replaced: [ersatt av, ersätts av, erstattet av, erstattet af]
  open: [avvakta, vilande, tillval, valfri]
  live: [godkänd, frisläppt, släppt, gällande, ny, beställd, beställt, levererad, i lager]
  yes: [sant]
  no: [nej, nei, falskt]
  in_doubt_anywhere: [beställs ej, ingår i]

rows:
  total: [summa, totalt, delsumma, totalsumma, i alt]
  or: [eller]
  old_sheet: [gammal, gamla, arkiv]
  and: [och, og]
  in_place_of: [till, för]
  summary: [sammanställning]
  consists_of: [bestående av]
  as: [som]
  variant: [alternativ]

figures:
  stroke: [slaglängd]
  length: [längd]

mentions:
  made_parts: [platta, distans]
  holders: [fäste, hållare]
  links: [med, utan]
  requests: [offert, pris]

kinds:
  rail: [skena, skenor]
  block: [vagn, vagnar]
