# cXML 1.2 OrderRequest. __init__.py explains the roles, and ubl.yaml the names.

ignored: SharedSecret, CredentialMac, DigitalSignature, Signature, PCard, PaymentToken
status:
  OrderRequestHeader/@type: cXML type
  OrderRequestHeader/@orderType: cXML orderType
  ItemOut/@operation: cXML operation
  "@commitmentCode": cXML commitmentCode
  "@releaseType": cXML releaseType
flags:
  "@isReturn, @returnAuthorizationNumber": return
  "@isItemChanged": change
  "@releaseRequired": blanket
  "@isDeliveryCompleted, @stoFinalDelivery, @isSTOOutbound": other
codes:
  "@itemCategory, @itemClassification": cXML item
  # Inspection, certificates and marking; services; work on the buyer's own parts.
  "@requiresQualityProcess, CertificateInfo/@isRequired, @requiresSerialNumber, @requiresIUID": none
  "@requiresServiceEntry, @subcontractingType, SubcontractingComponent/@quantity": none
attachments: Attachment/URL
text: >-
  Comments, Description, ShortName, *ManufacturerPartID, ManufacturerName, BuyerPartID, SupplierPartAuxiliaryID,
  ItemOut/Indicator, QuantityVarianceNote
head: >-
  Name, DeliverTo, Street, City, Municipality, State, Country, PostalCode, CarrierIdentifier, Route,
  TransportTerms, ShippingPaymentMethod, TermsOfDeliveryCode, ShippingContractNumber, Classification,
  LegalEntity, TaxLocation, TaxRegime, Accounting/@name, Segment/@description, Modification/@name
plumbing: >-
  Identity, UserAgent, Money, UnitOfMeasure, Email, URL, CountryCode, AreaOrCityCode, Number, Extension, LeadTime,
  *ID, *Date, Percentage, PackagingCode, @*ID, @id, @*Date, @timestamp, @*ersion, @lang, @domain, @name, @type,
  @role, @*urrency, @alternateAmount, @iso*Code, @*Number, @*uantity, @percent*, @*Days, @purpose, @category,
  @identifier, @method, @value, @unit, @level, @code, @preferredLang, @deploymentMode, @shipComplete, @isAdHoc,
  @isInternalVersion, @itemType, @compositeItemType, @visibility, @trackingDomain, @trackingId, @tracking,
  @conversionFactor, @isKanban, @deliveryWindow, @planningType, @isHUMandatory, @agreementItemNumber,
  @addressIDDomain, @unlimitedDelivery, @taxPointDate, @isVatRecoverable, @schemaLocation

# commercial/paths.py explains these.
reads:
  order:
    date: OrderRequestHeader/@orderDate
    currency: OrderRequestHeader/Total/Money/@currency
    delivery: OrderRequestHeader/@requestedDeliveryDate, OrderRequestHeader/DeliveryPeriod/Period/@endDate
    email: OrderRequestHeader/Contact/Email
  parties:
    buyer: OrderRequestHeader/Contact[@role='soldTo'], OrderRequestHeader/BillTo/Address
    seller: OrderRequestHeader/Contact[@role='supplierCorporate']
    ship_to: OrderRequestHeader/ShipTo/Address
  line parties: {ship_to: ShipTo/Address}
  party:
    name: Name
    street: PostalAddress/Street
    postcode: PostalAddress/PostalCode
    city: PostalAddress/City
    country: PostalAddress/Country/@isoCountryCode
    email: Email
    id: ./@addressID
  line:
    prices: ItemDetail/UnitPrice/Money + ItemDetail/UnitPrice//OriginalPrice/Money
    per: ItemDetail/PriceBasisQuantity/@quantity
    discounts: ItemDetail/UnitPrice//DeductionPercent/@percent
    currency: ItemDetail/UnitPrice/Money/@currency
    deliveries: ScheduleLine/@requestedDeliveryDate, ./@requestedDeliveryDate
    buyer_article: ItemID/BuyerPartID
    supplier_article: ItemID/SupplierPartID
