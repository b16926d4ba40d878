# Czech and Slovak, model-made. en.yaml says what each list is for.

headings:
  order_code: [objednací číslo, obj číslo, objednací kód, katalogové číslo, kat číslo, typové označení,
    objednávacie číslo]
  part_number: [číslo dílu, číslo položky, číslo součásti, číslo zboží, kód, kód dílu, kód zboží, kód položky, označení,
    číslo dielu, označenie]
  part: [díl, součást, číslo výkresu, diel]
  description: [popis]
  name: [název, název dílu, název položky, názov]
  maker: [výrobce, značka, výrobca]
  seller: [dodavatel]
  level: [úroveň]
  item: [pozice, poz, položka, pol, pořadí, č, p č, pozícia]
  parent: [nadřazená sestava, nadřazený díl]
  quantity: [množství, množ, mn, počet, počet kusů, počet ks, ks, kusů, kusy, množstvo, počet kusov]
  total: [celkem, spolu, celkom]
  needed: [potřeba]
  quantity_to_order: [k objednání, objednat]
  quantity_ordered: [objednáno]
  quantity_other: [dodáno, skladem, sklad, zbývá]
  spares: [rezerva]
  multiplier: [počet strojů, počet sestav]
  unit: [MJ, jednotka, měrná jednotka, jedn]
  pack_size: [velikost balení]
  price: [cena, částka, DPH, sleva, náklady]
  status: [stav]
  omit: [neosazovat, neobjednávat, zrušeno]
  include: [osadit]
  alternate: [alternativa, náhrada, ekvivalent, alternativní]
  related: [použití, sestava, původní]
  remark: [poznámka, poznámky, pozn]
  length: [délka, dĺžka]
  stroke: [zdvih]
  lead: [stoupání]
  other: [hmotnost, váha, rozměr, průměr, šířka, termín]
  place: [osa, osu, stranu]
  permitted: [povolen*]

qualifiers:
  to_order: [k objednání, objednat, objednací]
  ordered: [objednan*, objednáno]
  total: [celkem, celkov*, spolu]
  other: [dodan*, dodáno, přijat*, skladem, sklad, zbývá]
  per: [na, za]
  inside: [v]

units:
  pieces: [ks, kus, kusy, kusů, kusov, sada, sady, sad]
  pairs: [pár, páry, párů]
  packs: [bal, balení, krabice]
  metres: [bm, metr, metry, metrů]
  money: [Kč]

numbers:
  two: [dva, dvě]
  three: [tři]
  four: [čtyři]
  five: [pět]
  six: [šest]
  seven: [sedm]
  eight: [osm]
  nine: [devět]
  ten: [deset]
  twelve: [dvanáct]
  larger: [dvacet, třicet]

statuses:
  withdrawn: [zrušen*, smazán*, odstraněn*, vyřazen*, storno, stornován*, neplatn*, zastaral*, neobjednávat, neosazovat,
    neosazeno, nepoužito, nepoužívat, odpadá, nekupovat, pouze pro informaci, dodá zákazník, nepotřebn*, není potřeba,
    nemontovat, vypuštěn*]
  replaced: [nahrazeno, nahrazen]
  open: [pozastaven*, volitelně, volitelné, upřesnit]
  live: [schválen*, uvolněn*, vydán*, aktivní, platn*, nový, nová, objednat, objednáno, dodáno, skladem, poptán*,
    potvrzen*, objednán*, dodán*, rozpracován*, v řešení, přijat*, odeslán*, hotovo, nové, k objednání]
  yes: [ano, pravda]
  no: [ne, nepravda]
  in_doubt_anywhere: [neobjednávat, součástí pol]
  in_doubt_if_alone: [stávající, již objednáno]

rows:
  total: [celkem, součet, mezisoučet, celkový součet, spolu, celkom]
  alternate: [alternativa, alternativně, náhrada]
  or: [nebo, anebo, případně, alebo]
  ditto: [dtto]
  old_sheet: [starý, stará, staré, archiv]
  in_place_of: [k, za, pro]
  summary: [souhrn]
  variant: [varianta]
  one_of_several: [místo pol]
  alternate_marks: [náhr]

figures:
  stroke: [zdvih]
  lead: [stoupání]
  length: [délka]

mentions:
  made_parts_first: [deska, podložka, příložka, kryt]
  holders_first: [držák]

kinds:
  rail: [kolejnic*]
  block: [vozík*]
  screw: [kuličkový šroub]
  bearing: [ložisk*]
  adjectives: [lineární]
