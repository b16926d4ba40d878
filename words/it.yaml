# Italian, model-made. en.yaml says what each list is for.

headings:
  order_code: [modello, codice produttore, codice fornitore, codice di ordinazione, codice commerciale]
  part_number: [codice, cod, codice articolo, cod art, numero parte, num parte]
  part: [articolo, particolare, disegno]
  description: [descrizione]
  name: [denominazione, nome]
  maker: [produttore, costruttore]
  seller: [fornitore]
  level: [livello, liv]
  item: [posizione, num articolo]
  quantity: [quantità, q.tà, n pezzi, numero pezzi]
  count: [pezzi, pz]
  total: [totale, tot]
  needed: [fabbisogno]
  quantity_to_order: [da ordinare]
  quantity_ordered: [ordinato]
  quantity_other: [consegnato, giacenza, residuo]
  spares: [ricambi, scorta]
  multiplier: [macchine, numero macchine]
  unit: [unità, unità di misura]
  price: [prezzo, importo, sconto, valore]
  status: [stato]
  omit: [non montare, non ordinare, eliminato]
  include: [ordinare, montare]
  alternate: [sostituto, sostitutivo]
  related: [usato su, assieme, precedente, vecchio]
  remark: [osservazioni, commenti]
  length: [lunghezza]
  stroke: [corsa]
  lead: [passo]
  other: [larghezza, materiale, consegna]
  place: [asse, lato]
  permitted: [ammess*]

qualifiers:
  to_order: [da ordinare, ordine, da acquistare]
  ordered: [ordinat*]
  total: [tot, totali, complessiv*]
  other: [consegnat*, ricevut*, spedit*, evas*, residu*, giacenza]

units:
  pieces: [pezzo, pezzi, cad]
  pairs: [coppia, coppie, paio, paia]
  packs: [conf, cf, confezione, confezioni, scatola, scatole]
  metres: [mt, metri]

numbers:
  two: [due]
  three: [tre]
  four: [quattro]
  five: [cinque]
  six: [sei]
  seven: [sette]
  eight: [otto]
  nine: [nove]
  ten: [dieci]
  twelve: [dodici]

statuses:
  withdrawn: [eliminat*, annullat*, cancellat*, rimoss*, non ordinare, da non ordinare, non acquistare, non montare,
    non montato, non usato, non utilizzato, non necessario, non serve, solo riferimento, fornitura cliente,
    non più necessario, non richiesto, non installare, da eliminare, escluso dalla fornitura]
  replaced: [sostituito da, sostituito con]
  open: [sospeso, in sospeso, in attesa, da definire, da confermare, opzionale, opzionali]
  live: [approvat*, rilasciat*, attivo, valido, nuovo, da ordinare, ordinat*, consegnat*, confermat*, in corso,
    in lavorazione, aperto, aperta, bozza, ricevut*, spedit*, evas*, disponibile, attiva, nuova, verificat*, richiest*,
    modificat*]
  yes: [vero]
  in_doubt_anywhere: [non ordinare, incluso in, incluso nel, compreso nel]
  in_doubt_if_alone: [esistente, già ordinato]

rows:
  total: [totale, subtotale, totale parziale, totale complessivo, totale generale]
  alternate: [in alternativa]
  or: [oppure]
  ditto: [come sopra]
  fillers: [di]
  old_sheet: [vecchio, vecchia, archivio]
  and: [e]
  summary: [riepilogo]
  consists_of: [composto da]
  as: [come]
  variant: [opzione]
  one_of_several: [solo se, al posto della pos]
  alternate_marks: [sost]

figures:
  stroke: [corsa]
  length: [lunghezza]

mentions:
  before: [per]
  made_parts_first: [piastra, distanziale, adattatore, spessore, coperchio, supporto motore]
  links: [con, senza]
  requests: [preventivo, prezzo, offerta]
  not_wanted: [non ci serve]

kinds:
  rail: [rotaia, rotaie]
  block: [carrello, carrelli, pattino, pattini]
  motor: [motore]
  screw: [vite a ricircolo]
  support: [supporto, supporti]
  bearing: [cuscinetto, cuscinetti]
  adjectives: [lineare]
