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
