# UBL 2.1 Order. __init__.py explains the roles. A name is Tag, Parent/Tag, @attribute or Tag/@attribute.

ignored: Signature, UBLDocumentSignatures, CardAccount
status:
  OrderTypeCode: document type
  LineStatusCode: LineStatusCode
flags:
  Order/CopyIndicator: duplicate
codes:
  AllowanceChargeReasonCode: charges
  AdditionalDocumentReference/DocumentTypeCode, DocumentReference/DocumentTypeCode: DOC 1001
  InspectionMethodCode, TransactionConditions/ActionCode, SubstitutionStatusCode: none
attachments: EmbeddedDocumentBinaryObject, ExternalReference/URI
goods: >-
  Certificate/*, ItemSpecificationDocumentReference/ID, Dimension/*Measure, Dimension/Description,
  RangeDimension/*, MeasurementDimension/*, PhysicalAttribute/*, ItemPropertyRange/*, AdditionalItemProperty/Name,
  AdditionalItemProperty/*Value*, AdditionalItemProperty/TestMethod
text: >-
  Note, Description, *Instructions, SpecialTerms, AllowanceChargeReason, DocumentType, DocumentDescription,
  WarrantyInformation, AdditionalInformation, Keyword, Remarks, Information, LossRisk, PaymentNote,
  InstructionNote, *ItemIdentification/ID, *ItemIdentification/ExtendedID, Item/ModelName, Item/BrandName,
  ExternalReference/FileName
head: >-
  *Name, Line, Postbox, Floor, Room, BuildingNumber, InhouseMail, Department, MarkAttention, MarkCare,
  PlotIdentification, PostalZone, CountrySubentity, Region, District, Title, NameSuffix, JobTitle,
  OrganizationDepartment, CompanyLegalForm, CustomerReference, AccountingCost,
  AccountingCostCode, ContractType, ExemptionReason, TaxExemptionReason, PriceType, PriceChangeReason,
  Conditions, ShippingMarks, Channel, OtherCommunication/Value, *Reference/ID, Contract/ID
plumbing: >-
  *ID, *URI, *Date, *Time, *Amount, *Percent, *Rate, *Numeric, *Quantity, *Measure, XPath, DocumentHash, Telephone,
  Telefax, ElectronicMail, TimezoneOffset, TierRange, *CurrencyCode, IdentificationCode, CountrySubentityCode,
  AddressTypeCode, AddressFormatCode, TaxTypeCode, TaxLevelCode, *ExemptionReasonCode, PaymentMeansCode,
  PaymentChannelCode, Account*Code, ReferenceEventCode, *Period/DescriptionCode, DocumentTypeCode,
  DocumentStatusCode, LocaleCode, ContractTypeCode, PriceTypeCode, PriceList/StatusCode, ItemClassificationCode,
  CommodityCode, NatureCode, CargoTypeCode, IndustryClassificationCode, CompanyLegalFormCode,
  CorporateRegistrationTypeCode, LocationTypeCode, LossRiskResponsibilityCode, ShippingPriorityLevelCode,
  HandlingCode, Transport*Code, Packag*Code, ChannelCode, GenderCode, MimeCode, FormatCode, EncodingCode,
  CharacterSetCode, MathematicOperatorCode, NameCode, ImportanceCode, *Reference/CopyIndicator, ChargeIndicator,
  PrepaidIndicator, PartialDeliveryIndicator, BackOrderAllowedIndicator, CatalogueIndicator,
  HazardousRiskIndicator, Tax*Indicator, MarkCareIndicator, MarkAttentionIndicator, DataSendingCapability,
  HashAlgorithmMethod, CoordinateSystemCode, *tudeDirectionCode, PaymentPurposeCode, @*ID, @*URI, @*Name, @name,
  @*Code, @format, @filename, @uri, @schemaLocation

# commercial/paths.py explains these.
reads:
  order:
    date: IssueDate
    currency: DocumentCurrencyCode, PricingCurrencyCode
    language: Note/@languageID, BuyerCustomerParty/Party/Language/ID
    delivery: &delivery >-
      Delivery/RequestedDeliveryPeriod/EndDate, Delivery/RequestedDeliveryPeriod/StartDate,
      Delivery/LatestDeliveryDate
    discount: AllowanceCharge[ChargeIndicator='false']/Amount
  parties:
    buyer: BuyerCustomerParty/Party
    seller: SellerSupplierParty/Party
    ship_to: &ship_to Delivery/DeliveryLocation + Delivery/DeliveryAddress + Delivery/DeliveryParty
  line parties: {ship_to: *ship_to}
  party:
    name: PartyName/Name, PartyLegalEntity/RegistrationName, Name
    street: >-
      ./*/StreetName + ./*/BuildingNumber + ./*/AdditionalStreetName + ./*/AddressLine/Line,
      StreetName + BuildingNumber + AdditionalStreetName + AddressLine/Line
    postcode: ./*/PostalZone, PostalZone
    city: ./*/CityName, CityName
    country: ./*/Country/IdentificationCode, Country/IdentificationCode
    vat_id: PartyTaxScheme/CompanyID
    email: Contact/ElectronicMail
    id: ID, PartyIdentification/ID, EndpointID
    endpoint: EndpointID/@schemeID + EndpointID
  line:
    prices: Price/PriceAmount
    per: Price/BaseQuantity
    discounts: >-
      AllowanceCharge[ChargeIndicator='false']/MultiplierFactorNumeric,
      AllowanceCharge[ChargeIndicator='false']/Amount
    amounts: LineExtensionAmount
    currency: Price/PriceAmount/@currencyID
    deliveries: *delivery
    buyer_article: Item/BuyersItemIdentification/ID
    supplier_article: Item/SellersItemIdentification/ID
