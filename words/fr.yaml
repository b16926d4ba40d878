# French, model-made. en.yaml says what each list is for.

headings:
  order_code: [référence fabricant, réf fabricant, référence fournisseur, réf fournisseur, référence constructeur,
    modèle, code de commande]
  part_number: [numéro de pièce, n° de pièce, n° pièce, code article, n° article, "numéro d'article"]
  part: [pièce]
  name: [libellé, nom, composant]
  maker: [fabricant, marque, constructeur]
  seller: [fournisseur]
  level: [niveau, niv]
  item: [repère, rep, n°, poste]
  quantity: [quantité, qté, qt, nbre, nb]
  needed: [besoin]
  quantity_to_order: [à commander]
  quantity_ordered: [commandé]
  quantity_other: [livré, reçu, reliquat, reste]
  spares: [rechange]
  multiplier: [nombre de machines, nb de machines, nb machines]
  unit: [unité, u]
  pack_size: [conditionnement, colisage]
  price: [prix, PU, montant, coût, remise, HT, TTC, TVA]
  status: [statut, état]
  omit: [non monté, ne pas commander, supprimé]
  include: [commander, monté]
  alternate: [équivalence, variante, remplacement, substitut]
  related: [utilisé sur, ensemble, ancienne, ancien]
  remark: [remarque, remarques, observation, observations, commentaire]
  length: [longueur, lg]
  stroke: [course]
  lead: [pas]
  other: [poids, matière, largeur, hauteur, diamètre, délai]
  place: [axe, côté]
  permitted: [autorisé*]

qualifiers:
  to_order: [à commander, commande, à acheter]
  ordered: [commandée, commandées, cdée]
  total: [totale, totales]
  each: [unitaire]
  other: [livré*, reçu*, expédié*, restant*, reliquat, disponible]
  per: [par]
  inside: [dans]

units:
  pieces: [unité, unités, pces, jeu, jeux, ens, exemplaires]
  pairs: [paire, paires]
  packs: [paquet, paquets, boîte, boîtes, sachet, sachets, colis]
  sets: [jeu]

numbers:
  two: [deux]
  three: [trois]
  four: [quatre]
  five: [cinq]
  seven: [sept]
  eight: [huit]
  ten: [dix]
  twelve: [douze]
  larger: [vingt, trente, quarante, cinquante, cent]

statuses:
  withdrawn: [supprimé*, annulé*, retiré*, abandonné*, périmé*, ne pas commander, ne pas monter, ne pas acheter,
    non monté*, non utilisé*, non câblé*, inutilisé*, pour mémoire, pour information, pour info, fourni par le client,
    fourniture client, plus nécessaire, pas nécessaire, non requis, ne plus commander, à ne pas commander, à supprimer,
    hors fourniture]
  replaced: [remplacé par, remplacée par]
  open: [en attente, en suspens, à confirmer, à définir, en option, optionnel*, facultatif, plus tard]
  live: [validé*, approuvé*, actif, publié, nouveau, à commander, commandé*, livré*, reçu*, en stock, en cours,
    confirmé*, libéré*, diffusé*, vérifié*, brouillon, ouvert*, expédié*, disponible, soldé*, modifié*, ajouté*,
    terminé*, valide, demandé*, en vigueur]
  yes: [oui, vrai]
  no: [non, faux]
  in_doubt_anywhere: [ne pas commander, inclus dans, compris dans, déjà en stock]
  in_doubt_if_alone: [existant*, déjà commandé*]

rows:
  total: [sous-total, total général, somme]
  alternate: [variante, en remplacement]
  or: [ou, ou bien, sinon]
  ditto: [idem]
  fillers: [de, du]
  old_sheet: [ancien, ancienne]
  and: [et]
  in_place_of: [à, de, au, du]
  summary: [récapitulatif]
  consists_of: [comprenant, composé de]
  as: [comme, en]
  one_of_several: [au choix, seulement si]
  alternate_marks: [équiv]

mentions:
  before: [pour]
  made_parts_first: [plaque, platine, cale, entretoise, adaptateur, rehausse, capot, butée de fin, support moteur]
  links: [avec, sans, et]
  small_words: [et, est, de, du, un, une, ou]
  namesakes: [relais]
  requests: [devis, prix, offre, commande]
  not_wanted: [plus besoin de, pas besoin de]

figures:
  stroke: [course]
  length: [longueur]

kinds:
  block: [patin, patins, chariot, chariots]
  motor: [moteur]
  screw: [vis à billes]
  support: [palier, paliers]
  bushing: [douille à billes]
  adjectives: [linéaire, à billes]
