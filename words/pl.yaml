# Polish, model-made. en.yaml says what each list is for.

headings:
  order_code: [numer katalogowy, nr katalogowy, nr kat, kod producenta, numer zamówieniowy]
  part_number: [numer części, nr części, kod, kod produktu, kod towaru, indeks, symbol, oznaczenie, numer artykułu,
    nr artykułu]
  part: [część, nr rysunku, towar]
  description: [opis]
  name: [nazwa, nazwa części, nazwa towaru, nazwa elementu]
  maker: [producent, marka]
  seller: [dostawca]
  level: [poziom]
  item: [lp, pozycja]
  parent: [nadrzędny, zespół nadrzędny]
  quantity: [ilość, il, liczba, liczba sztuk, ilość sztuk, szt, sztuk, sztuki]
  total: [razem, suma, łącznie, ogółem]
  needed: [zapotrzebowanie]
  quantity_to_order: [do zamówienia, do zakupu]
  quantity_ordered: [zamówiono]
  quantity_other: [dostarczono, stan magazynowy, magazyn, pozostało]
  spares: [zapas]
  multiplier: [liczba maszyn, ilość maszyn]
  unit: [jm, jednostka, jednostka miary]
  pack_size: [wielkość opakowania]
  price: [wartość, kwota, koszt, rabat]
  status: [stan]
  omit: [nie montować, nie zamawiać, usunięte]
  include: [zamówić, montować]
  alternate: [zamiennik, zamienniki, alternatywa, odpowiednik]
  related: [zastosowanie, zespół, poprzedni]
  remark: [uwagi, uwaga, komentarz]
  length: [długość]
  stroke: [skok]
  other: [waga, masa, wymiar, średnica, szerokość, materiał, data]
  place: [oś, stronę]
  permitted: [dozwolon*]

qualifiers:
  to_order: [do zamówienia, do zakupu]
  ordered: [zamówion*]
  total: [razem, łączn*, całkowit*, ogółem]
  other: [dostarczon*, otrzyman*, wydan*, magazyn*, pozostał*, dostępn*]
  inside: [w]

units:
  pieces: [szt, sztuka, sztuki, sztuk, kpl, komplet, komplety, kompletów]
  pairs: [pary]
  packs: [op, opak, opakowani*, opakowań, paczka, paczki]
  metres: [mb]
  money: [zł]

numbers:
  two: [dwa, dwie, dwóch]
  three: [trzy, trzech]
  four: [cztery, czterech]
  five: [pięć, pięciu]
  six: [sześć, sześciu]
  seven: [siedem]
  eight: [osiem, ośmiu]
  nine: [dziewięć]
  ten: [dziesięć, dziesięciu]
  twelve: [dwanaście]
  larger: [dwadzieścia, trzydzieści]

statuses:
  withdrawn: [usunięt*, anulowan*, wycofan*, skreślon*, nieaktualn*, nie zamawiać, nie montować, nie kupować,
    nieużywan*, niepotrzebn*, rezygnacja, tylko informacyjnie, dostawa klienta, nie stosować, zbędn*]
  replaced: [zastąpiony przez, zastąpione przez, zastąpiono przez]
  open: [wstrzyman*, opcja, opcjonaln*, do ustalenia]
  live: [zatwierdzon*, zwolnion*, aktywn*, aktualn*, nowy, nowa, do zamówienia, zamówion*, dostarczon*, potwierdzon*,
    w realizacji, w trakcie, w toku, wydan*, zrealizowan*, wysłan*, dostępn*, na stanie, nowe, robocz*, otwart*,
    sprawdzon*, zamówić]
  yes: [tak, prawda]
  no: [nie, fałsz]
  in_doubt_anywhere: [nie zamawiać, zawarte w, w zestawie z]
  in_doubt_if_alone: [istniejąc*, już zamówion*]

rows:
  total: [razem, suma, suma częściowa, suma końcowa, łącznie, ogółem]
  alternate: [zamiennik, zamienniki, alternatywa, alternatywnie, zamiennie]
  or: [lub, albo, ewentualnie]
  ditto: [jw, jak wyżej]
  old_sheet: [stary, stara, stare, archiwum]
  and: [oraz]
  in_place_of: [dla, do]
  summary: [podsumowanie]
  consists_of: [składający się z]
  as: [jako]
  variant: [wariant, opcja]
  one_of_several: [zamiast poz, do wyboru]
  alternate_marks: [zam]

figures:
  stroke: [skok roboczy]
  length: [długość]

mentions:
  before: [dla, pod]
  made_parts_first: [płyta, płytka, podkładka, dystans, osłona]
  holders_first: [uchwyt, mocowanie]
  links: [bez]

kinds:
  rail: [szyn*]
  block: [wózek, wózk*]
  motor: [silnik*]
  screw: [śruba kulowa]
  support: [podpor*]
  bearing: [łożysk*]
  adjectives: [liniow*]
