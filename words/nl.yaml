# Dutch, model-made. en.yaml says what each list is for.

headings:
  order_code: [bestelnummer, bestelnr, bestelcode, typenummer, fabrikantnummer]
  part_number: [onderdeelnummer, onderdeelnr, artikelcode, stuknummer]
  part: [onderdeel, tekeningnummer]
  description: [omschrijving, beschrijving]
  name: [benaming, naam]
  maker: [fabrikant, fabricaat, merk]
  seller: [leverancier]
  item: [positie, stuknr, volgnr]
  quantity: [aantal, aant, hoeveelheid, stuks]
  total: [totaal]
  needed: [benodigd, nodig]
  quantity_to_order: [te bestellen, bestelaantal, bestelhoeveelheid]
  quantity_ordered: [besteld]
  quantity_total: [totaalaantal]
  quantity_other: [geleverd, ontvangen, voorraad]
  multiplier: [aantal machines]
  unit: [eenheid, eenh]
  pack_size: [verpakkingseenheid]
  price: [prijs, stukprijs, stuksprijs, eenheidsprijs, totaalprijs, bedrag, korting, btw]
  omit: [vervallen, niet bestellen, niet plaatsen]
  alternate: [alternatief, vervanger, vervanging]
  related: [gebruikt in, samenstelling, oud]
  remark: [opmerking, opmerkingen, opm]
  length: [lengte]
  stroke: [slag, slaglengte]
  lead: [spoed]
  other: [breedte, hoogte, materiaal, levertijd]

qualifiers:
  to_order: [te bestellen]
  ordered: [besteld*]
  total: [totaal, totale]
  other: [geleverd*, ontvangen, voorraad]

units:
  pieces: [stuk, stuks]
  packs: [pak, pakken, doos, verpakking, verpakkingen, zak]

numbers:
  two: [twee]
  three: [drie]
  five: [vijf]
  six: [zes]
  seven: [zeven]
  nine: [negen]
  ten: [tien]
  twelve: [twaalf]

statuses:
  withdrawn: [vervallen, vervalt, verwijderd, geannuleerd, geschrapt, verouderd, niet bestellen, niet plaatsen,
    niet monteren, niet gebruikt, niet nodig, niet meer nodig, ter info, ter informatie, levering klant]
  replaced: [vervangen door]
  open: [in de wacht, optioneel, optie, ntb, nader te bepalen]
  live: [vrijgegeven, goedgekeurd, actief, nieuw, te bestellen, besteld, geleverd, op voorraad]
  yes: [waar]
  no: [nee, onwaar]
  in_doubt_anywhere: [niet bestellen]

rows:
  total: [totaal, subtotaal, eindtotaal]
  alternate: [alternatief, alternatieven]
  or: [ofwel, of anders]
  old_sheet: [oud, archief]
  or_between_codes: [of]
  in_place_of: [voor]
  summary: [overzicht]
  consists_of: [bestaande uit]
  variant: [optie]

figures:
  stroke: [slag, slaglengte]
  length: [lengte]

mentions:
  before: [voor]
  made_parts: [plaat, vulstuk]
  holders: [houder, beugel]
  links: [met, zonder]
  requests: [offerte, prijs]

kinds:
  block: [loopwagen*]
