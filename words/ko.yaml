# Korean, model-made. en.yaml says what each list is for.

headings:
  order_code: [형번, 형식, 모델, 모델명, 모델번호, 형명]
  part_number: [품번, 부품번호, 품목코드, 자재코드, 자재번호, 제품번호, 코드]
  part: [규격, 사양, 도번]
  description: [설명, 내용]
  name: [품명, 부품명, 품목, 품목명, 명칭, 제품명]
  maker: [제조사, 메이커, 제조업체, 브랜드]
  seller: [공급업체, 구매처, 거래처]
  level: [레벨]
  item: [번호, 순번, 연번]
  parent: [모품번, 상위품번]
  quantity: [수량, 개수, 갯수, 소요량]
  total: [합계, 계]
  quantity_to_order: [발주수량, 주문수량, 구매수량, 발주량]
  quantity_total: [총수량, 총소요량, 합계수량]
  quantity_other: [재고, 재고량, 잔량]
  spares: [예비, 예비품]
  multiplier: [대수, 제작대수, 생산수량]
  unit: [단위]
  pack_size: [포장단위, 입수, 입수량]
  price: [단가, 가격, 금액, 공급가액]
  status: [상태]
  omit: [미삽, 삭제, 미사용]
  include: [발주여부, 사용여부, 구매여부, 사용]
  optional: [옵션]
  alternate: [대체, 대체품, 대체품번, 호환품]
  related: [용도, 사용처, 적용]
  remark: [비고, 메모]
  length: [길이]
  stroke: [스트로크]
  lead: [리드]
  other: [중량, 무게, 재질, 납기, 날짜]
  place: [축]
  permitted: [가능]

qualifiers:
  to_order: [발주, 주문, 구매]
  total: [총, 합계, 전체]
  each: [대당, 단위]
  other: [입고, 납품, 출고, 재고, 잔여, 미납, 최소]
  per: [당]

units:
  pieces: [개, 대, 세트, 본, 조]
  pairs: [쌍]
  packs: [팩, 박스, 상자, 봉, 개입]
  metres: [미터]
  money: [원]

numbers:
  one: [한]
  two: [두]
  three: [세]
  four: [네]
  five: [다섯]
  six: [여섯]
  eight: [여덟]
  ten: [열]

statuses:
  withdrawn: [삭제, 삭제됨, 취소, 취소됨, 폐기, 미사용, 사용안함, 불필요, 미삽, 미실장, 미장착, 발주 제외, 발주 금지, 발주 불필요, 구매 불필요, 주문 안함, 참고용, 사급, 고객 지급,
    구매 제외, 발주 안함, 구매 안함]
  open: [보류, 미정, 검토중, 옵션, 단종]
  live: [승인, 승인됨, 확정, 정상, 사용, 신규, 추가, 발주, 발주완료, 입고, 입고완료, 양산, 진행중, 진행, 완료, 견적, 요청, 대기, 배포, 유효, 설계중, 납품, 구매, 변경]
  yes: [예, 네]
  no: [아니오, 아니요, 없음]
  withdrawn_if_alone: [제외]
  in_doubt_anywhere: [발주 제외, 발주 불필요, 재사용, 에 포함]
  in_doubt_if_alone: [기존품]

rows:
  total: [합계, 소계, 총계, 총합계, 요약]
  alternate: [대체, 대체품, 호환품]
  or: [또는, 혹은]
  ditto: [상동]
  old_sheet: [구버전, 이전, 백업]
  and: [및, 그리고]
  summary: [요약, 집계]
  variant: [방안, 옵션]
  one_of_several: [택일, 택1]

mentions:
  removed: [삭제, 취소]
  after: [용]
  purpose: [용도]
  made_parts: [플레이트, 스페이서, 커버, 스토퍼]
  holders: [브라켓, 브래킷, 홀더]
  namesakes: [릴레이, 다이오드]

figures:
  stroke: [스트로크]
  lead: [리드]
  length: [길이]

kinds:
  rail: [레일]
  block: [블록, 블럭]
  screw: [볼스크류]
  support: [서포트]
  motor: [모터]
  adjectives: [리니어]
