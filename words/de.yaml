# German, model-made. en.yaml says what each list is for.

headings:
  order_code: [Bestellnummer, Bestellnr, Best Nr, Bestellbezeichnung, Bestellcode, Herstellerteilenummer,
    Herstellernummer, Herstellerartikelnummer, Typenbezeichnung, Modell]
  part_number: [Teilenummer, Teilenr, Artikelnummer, Artikelnr, Art Nr, Sachnummer, Sachnr,
    Sachnummer Normkurzbezeichnung, Materialnummer, Identnummer]
  part: [Typ, Teil, Artikel, Zeichnungsnummer, Bauteil]
  description: [Beschreibung, Kurztext]
  name: [Benennung, Bezeichnung, Artikelbezeichnung, Komponente]
  maker: [Hersteller, Fabrikat, Marke]
  seller: [Lieferant, Händler]
  level: [Ebene, Stufe, Strukturstufe, Baustufe]
  item: [lfd Nr, Positionsnummer]
  parent: [übergeordnete Baugruppe, Oberbaugruppe]
  quantity: [Menge, Anzahl, Anz, Stückzahl, Stueckzahl, Stück, Stueck, Stk, Stck]
  total: [Gesamt, Summe, insgesamt]
  needed: [Bedarf, benötigt]
  quantity_to_order: [Bestellmenge, zu bestellen, Einkaufsmenge]
  quantity_ordered: [bestellt, Auftragsmenge]
  quantity_total: [Gesamtmenge, Gesamtanzahl, Gesamtstückzahl, Gesamtbedarf]
  quantity_each: [Einzelmenge]
  quantity_other: [Liefermenge, geliefert, Restmenge, Rückstand, Bestand, Lagerbestand, Lager, Mindestmenge,
    Mindestbestellmenge, Basismenge]
  spares: [Reserve, Ersatzmenge]
  multiplier: [Maschinen, Anlagen, Baugruppen, Anzahl Maschinen, Anzahl Anlagen, Anzahl Baugruppen, Losgröße]
  unit: [Einheit, Einh, ME, Mengeneinheit, BME]
  pack_size: [VPE, VE, Verpackungseinheit, Packungsgröße, Packungsinhalt, Gebindegröße]
  price: [Preis, Einzelpreis, Stückpreis, Gesamtpreis, EP, GP, Betrag, Kosten, Wert, Rabatt]
  status: [Zustand, Freigabe, Stücklistenstruktur]
  omit: [entfällt, gelöscht, nicht bestellen, nicht bestücken, Löschkennzeichen, Beistellung]
  include: [bestellen, bestücken, bestückt, aktiv]
  alternate: [Alternativen, Alternativteil, Alternativartikel, Ersatztyp, Ersatz, Ausweichtyp, Zweitquelle]
  related: [Verwendung, verwendet in, Baugruppe, passend zu, Vorgänger, bisher, alte]
  remark: [Bemerkung, Bemerkungen, Anmerkung, Hinweis, Kommentar, Notiz]
  length: [Länge, Laenge, Schienenlänge, Gesamtlänge, Zuschnitt]
  stroke: [Hub, Hublänge, Verfahrweg]
  lead: [Steigung]
  other: [Gewicht, Masse, Breite, Höhe, Durchmesser, Größe, Werkstoff, Datum, Termin, Liefertermin, Lieferzeit, KW,
    Blatt, Motorwelle, Verpackung, Verschleißteil, Kaufteil, Normteil, Änderungsnummer]
  place: [Achse, Seite, Maschine]
  batch_size: [Losgröße]
  permitted: [erlaubt, zulässig, möglich]

qualifiers:
  to_order: [zu bestellen, bestellen, Bestellung, Einkauf]
  ordered: [bestellt, bestellte]
  total: [gesamt, ges, insgesamt, Summe]
  each: [einzeln]
  other: [geliefert, gelieferte, erhalten, offen, offene, Rest, Lager, Bestand, verfügbar]
  per: [pro, je]
  inside: [im]

units:
  pieces: [St, Stk, Stck, Stück, Stueck, Satz, Sätze, mal]
  pairs: [Paar]
  dozens: [Dutzend]
  packs: [Packung, Packungen, Pck, Paket, Pakete, Karton, Beutel, VPE, VE, er Pack, er Packung, er Set]
  metres: [lfm]
  sets: [Satz]

numbers:
  two: [zwei]
  three: [drei]
  four: [vier]
  five: [fünf]
  six: [sechs]
  seven: [sieben]
  eight: [acht]
  nine: [neun]
  ten: [zehn]
  twelve: [zwölf]
  sixteen: [sechzehn]
  twenty: [zwanzig]
  larger: [hundert]

statuses:
  withdrawn: [entfällt, entfaellt, entfallen, gelöscht, gestrichen, storniert, ungültig, veraltet, nicht bestellen,
    nicht bestücken, nicht bestückt, nicht benötigt, nicht mehr benötigt, nicht verwendet, nicht verwenden,
    nicht verbaut, nur zur Info, nur zur Information, Beistellung, Kundenbeistellung, beigestellt, bauseits,
    wird nicht benötigt, wird nicht mehr benötigt, wird nicht bestellt, nicht erforderlich, nicht beschaffen,
    nicht einbauen, wird beigestellt, kundenseitig, Storno]
  replaced: [ersetzt durch, geändert in]
  open: [zurückgestellt, in Klärung, bei Bedarf, gesperrt, abgekündigt, Optionen, später]
  live: [freigegeben, frei, aktiv, neu, offen, gültig, bestellen, bestellt, geliefert, lagernd, auf Lager, geändert,
    angefragt, in Arbeit, erledigt, in Bearbeitung, Bearbeitung, in Prüfung, geprüft, Serie, Vorserie, Prototyp,
    Entwurf, genehmigt, bestätigt, geplant, angelegt, angeboten, teilgeliefert, Teillieferung, eingetroffen, verfügbar,
    lieferbar, Freigabe, in Änderung, gekauft, unteilbar, abgeschlossen, zu bestellen]
  yes: [ja, j, wahr]
  no: [nein, falsch]
  in_doubt_anywhere: [nicht bestellen, enthalten in, im Lieferumfang, bereits vorhanden, schon vorhanden, Altanlage]
  withdrawn_if_alone: [streichen, löschen]
  in_doubt_if_alone: [vorhanden, bereits bestellt, schon bestellt]
  withdrawn_as_a_status: [Referenz]

rows:
  total: [Summe, Zwischensumme, Gesamtsumme, Gesamt, Ergebnis, Gesamtergebnis, Teilergebnis, Übertrag, insgesamt]
  alternate: [alternativ, Alternativen, Alternativposition, wahlweise, ersatzweise]
  or: [oder]
  ditto: [dito, dto, desgl, wie oben]
  fillers: [vom Typ, Typ, Teile, Positionen]
  old_sheet: [alt, veraltet, Archiv, ungültig]
  and: [und, sowie]
  in_place_of: [zu]
  summary: [Zusammenfassung, Übersicht]
  plus: [zuzüglich, zzgl]
  each_with: [jeweils, je]
  consists_of: [bestehend aus]
  as: [als]
  variant: [Variante, Lösung]
  one_of_several: [nur wenn, nur falls, statt Pos, anstelle Pos, anstelle von Pos]
  alternate_marks: [Ersatz]

mentions:
  before: [für, fuer, ersetzt, statt, anstatt, passend zu, zur Befestigung von, unter, zwischen]
  removed: [entfällt, entfallen, gelöscht, stornieren, bitte stornieren]
  made_parts: [Platte, Blech, Abdeckung, Platten, Distanzstück, Distanzscheibe, Unterlage, Erhöhung, Anschlag, Stopfen,
    Kappe, Kappen, Schablone, Lehre, Kabel, Zylinderschraube, Befestigungsschrauben]
  links: [mit, ohne, und, inkl, für, auf, an]
  holders: [Halter, Halterung, Winkel, Gehäuse, Aufnahme, Klemme]
  qualifiers: [links, rechts, oben, unten, vorne, hinten, Achse]
  introductions: [zB, Typ, verwenden]
  articles: [den, die, das]
  small_words: [und, ist, mit, für, von, der, die, das, ein, bei, im, zu]
  namesakes: [Relais, Halbleiterrelais, Spannzange, Werkzeugaufnahme, Steilkegel, Sicherung]
  requests: [Angebot, Preis, Anfrage, Bestellung]
  not_wanted: [keine, kein]

items:
  number: [Artikelnummer, Artikelnr, Materialnummer, Sachnummer]
  price: [Preis, Einzelpreis, Stückpreis, EK Preis]
  currency: [Währung]
  stock: [Bestand, Lagerbestand]
  lead_time: [Lieferzeit]
  preferred: [bevorzugt, Vorzugsteil]
  phase_out: [Auslauf, auslaufend]
  blocked: [gesperrt]
  active: [aktiv, freigegeben]

axes:
  name: [achse]
  sensor: [sensoren]
  cover: [abdeckung]
  support: [lagerung]
  motor_shaft: [motorwelle]
  with: [zubehör]
  nothing: [ohne, keine]

revisions:
  headings: [Änderung, Änd]
  further_headings: [Beschreibung, Datum]
  titles: [Änderungen]

figures:
  stroke: [Hub, Hublänge, Hublaenge, Hubweg, Nutzhub, Verfahrweg]
  lead: [Steigung, Spindelsteigung]
  length: [Länge, Gesamtlänge, Schienenlänge]
  length_of_another: [Gewinde, Kabel]

kinds:
  actuator: [Lineareinheit, Linearachse, Linearmodul]
  guide: [Führung, Linearführung]
  rail: [Schiene, Schienen, Führungsschiene]
  block: [Wagen, Führungswagen]
  screw: [Spindel, Kugelgewindetrieb, Kugelumlaufspindel]
  nut: [Mutter, Muttern]
  support: [Festlager, Loslager, Lagerbock, Lagereinheit, Lagerblock]
  coupling: [Kupplung]
  bushing: [Kugelbuchse, Linearlager]
  shaft: [Welle, Wellen]
  motor: [Servomotor, Schrittmotor]
