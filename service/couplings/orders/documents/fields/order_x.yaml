# Order-X 1.0, profiles Basic to Extended. __init__.py explains the roles, and ubl.yaml the names.

status:
  ExchangedDocument/TypeCode: document type
  ExchangedDocument/PurposeCode: purpose code
  ExchangedDocument/StatusCode: document status
  LineStatusCode: LineStatusCode
flags:
  CopyIndicator/Indicator*: duplicate
  TestIndicator/IndicatorString: other
codes:
  "*AllowanceCharge/ReasonCode": charges
  Additional*Document/TypeCode: DOC 1001
  ContentCode, AgreedQuantity: none
attachments: AttachmentBinaryObject, Additional*Document/URIID
text: >-
  Content, Description, Reason, ExchangedDocument/Name, *ReferencedDocument/Name, SpecifiedTradeProduct/*ID,
  BrandName, ModelName
head: >-
  *Name, LineOne, LineTwo, LineThree, BuyerReference, IssuerAssignedID, ExemptionReason, Information,
  *AccountingAccount/ID
plumbing: >-
  *ID, *DateTimeString, DateTime, SequenceNumeric, *Amount, *Percent, *Quantity, *Measure, CompleteNumber,
  PostcodeCode, TypeCode, ReferenceTypeCode, SubjectCode, CategoryCode, ClassCode, *CurrencyCode,
  RequestedResponseTypeCode, DeliveryTypeCode, FunctionCode, ExemptionReasonCode, DueDateTypeCode,
  ChargeIndicator/*, PartialDeliveryAllowedIndicator/*, @*ID, @*Code, @format, @filename, @schemaLocation

# commercial/paths.py explains these.
reads:
  order:
    date: ExchangedDocument/IssueDateTime/DateTimeString
    currency: .//OrderCurrencyCode
    language: ExchangedDocument/LanguageID
    delivery: >-
      .//ApplicableHeaderTradeDelivery/RequestedDeliverySupplyChainEvent/OccurrenceDateTime/DateTimeString,
      .//ApplicableHeaderTradeDelivery/RequestedDeliverySupplyChainEvent//EndDateTime/DateTimeString
    discount: .//ApplicableHeaderTradeSettlement//ChargeIndicator[Indicator='false']/../ActualAmount
  parties:
    buyer: .//ApplicableHeaderTradeAgreement/BuyerTradeParty
    seller: .//ApplicableHeaderTradeAgreement/SellerTradeParty
    ship_to: .//ApplicableHeaderTradeDelivery/ShipToTradeParty
  line parties: {ship_to: SpecifiedLineTradeDelivery/ShipToTradeParty}
  party:
    name: Name
    street: PostalTradeAddress/LineOne + PostalTradeAddress/LineTwo + PostalTradeAddress/LineThree
    postcode: PostalTradeAddress/PostcodeCode
    city: PostalTradeAddress/CityName
    country: PostalTradeAddress/CountryID
    vat_id: SpecifiedTaxRegistration/ID[@schemeID='VA']
    email: .//EmailURIUniversalCommunication/URIID
    id: GlobalID, ID
  line:
    prices: >-
      SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount +
      SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/ChargeAmount
    per: SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity
    discounts: >-
      SpecifiedLineTradeSettlement//ChargeIndicator[Indicator='false']/../CalculationPercent,
      SpecifiedLineTradeSettlement//ChargeIndicator[Indicator='false']/../ActualAmount,
      SpecifiedLineTradeAgreement//ChargeIndicator[Indicator='false']/../CalculationPercent
    amounts: SpecifiedLineTradeSettlement//LineTotalAmount
    deliveries: >-
      SpecifiedLineTradeDelivery/RequestedDeliverySupplyChainEvent/OccurrenceDateTime/DateTimeString,
      SpecifiedLineTradeDelivery/RequestedDeliverySupplyChainEvent//EndDateTime/DateTimeString
    buyer_article: SpecifiedTradeProduct/BuyerAssignedID
    supplier_article: SpecifiedTradeProduct/SellerAssignedID
