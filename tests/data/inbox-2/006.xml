<?xml version="1.0" encoding="UTF-8"?>
<Order xmlns="urn:oasis:names:specification:ubl:schema:xsd:Order-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:UBLVersionID>2.1</cbc:UBLVersionID>
  <cbc:ID>MV7003318</cbc:ID>
  <cbc:IssueDate>2026-12-02</cbc:IssueDate>
  <cbc:DocumentCurrencyCode>GBP</cbc:DocumentCurrencyCode>
  <cac:BuyerCustomerParty>
    <cac:Party>
      <cac:PartyName>
        <cbc:Name>Mersey Vale Water Services Ltd</cbc:Name>
      </cac:PartyName>
      <cac:PostalAddress>
        <cbc:StreetName>Lingley House</cbc:StreetName>
        <cbc:CityName>Warrington</cbc:CityName>
        <cbc:PostalZone>WA5 3LP</cbc:PostalZone>
        <cac:Country>
          <cbc:IdentificationCode>GB</cbc:IdentificationCode>
        </cac:Country>
      </cac:PostalAddress>
    </cac:Party>
  </cac:BuyerCustomerParty>
  <cac:SellerSupplierParty>
    <cac:Party>
      <cac:PartyName>
        <cbc:Name>Corvane Power Transmission Ltd</cbc:Name>
      </cac:PartyName>
      <cac:PostalAddress>
        <cbc:StreetName>Unit 14 Foundry Park</cbc:StreetName>
        <cbc:CityName>West Bromwich</cbc:CityName>
        <cbc:PostalZone>B70 9PQ</cbc:PostalZone>
        <cac:Country>
          <cbc:IdentificationCode>GB</cbc:IdentificationCode>
        </cac:Country>
      </cac:PostalAddress>
    </cac:Party>
  </cac:SellerSupplierParty>
  <cac:Delivery>
    <cac:DeliveryLocation>
      <cac:Address>
        <cbc:StreetName>Outfall Lane</cbc:StreetName>
        <cbc:CityName>Widnes</cbc:CityName>
        <cbc:PostalZone>WA8 0WY</cbc:PostalZone>
        <cac:Country>
          <cbc:IdentificationCode>GB</cbc:IdentificationCode>
        </cac:Country>
      </cac:Address>
    </cac:DeliveryLocation>
  </cac:Delivery>
  <cac:AnticipatedMonetaryTotal>
    <cbc:LineExtensionAmount currencyID="GBP">2604.98</cbc:LineExtensionAmount>
    <cbc:PayableAmount currencyID="GBP">2604.98</cbc:PayableAmount>
  </cac:AnticipatedMonetaryTotal>
  <cac:OrderLine>
    <cac:LineItem>
      <cbc:ID>1</cbc:ID>
      <cbc:Quantity unitCode="C62">2</cbc:Quantity>
      <cbc:LineExtensionAmount currencyID="GBP">2092.40</cbc:LineExtensionAmount>
      <cac:Delivery>
        <cac:RequestedDeliveryPeriod>
          <cbc:StartDate>2026-12-16</cbc:StartDate>
          <cbc:EndDate>2026-12-16</cbc:EndDate>
        </cac:RequestedDeliveryPeriod>
      </cac:Delivery>
      <cac:Price>
        <cbc:PriceAmount currencyID="GBP">1046.20</cbc:PriceAmount>
        <cbc:BaseQuantity unitCode="C62">1</cbc:BaseQuantity>
      </cac:Price>
      <cac:Item>
        <cbc:Name>Highly flexible coupling MCF 510 F D70</cbc:Name>
        <cac:BuyersItemIdentification>
          <cbc:ID>W143006</cbc:ID>
        </cac:BuyersItemIdentification>
      </cac:Item>
    </cac:LineItem>
  </cac:OrderLine>
  <cac:OrderLine>
    <cac:LineItem>
      <cbc:ID>2</cbc:ID>
      <cbc:Quantity unitCode="C62">1</cbc:Quantity>
      <cbc:LineExtensionAmount currencyID="GBP">318.66</cbc:LineExtensionAmount>
      <cac:Delivery>
        <cac:RequestedDeliveryPeriod>
          <cbc:StartDate>2027-01-05</cbc:StartDate>
          <cbc:EndDate>2027-01-05</cbc:EndDate>
        </cac:RequestedDeliveryPeriod>
      </cac:Delivery>
      <cac:Price>
        <cbc:PriceAmount currencyID="GBP">318.66</cbc:PriceAmount>
        <cbc:BaseQuantity unitCode="C62">1</cbc:BaseQuantity>
      </cac:Price>
      <cac:Item>
        <cbc:Name>Coupling flange AC 6. 14</cbc:Name>
        <cac:BuyersItemIdentification>
          <cbc:ID>W705160</cbc:ID>
        </cac:BuyersItemIdentification>
      </cac:Item>
    </cac:LineItem>
  </cac:OrderLine>
  <cac:OrderLine>
    <cac:LineItem>
      <cbc:ID>3</cbc:ID>
      <cbc:Quantity unitCode="C62">8</cbc:Quantity>
      <cbc:LineExtensionAmount currencyID="GBP">193.92</cbc:LineExtensionAmount>
      <cac:Delivery>
        <cac:RequestedDeliveryPeriod>
          <cbc:StartDate>2027-01-05</cbc:StartDate>
          <cbc:EndDate>2027-01-05</cbc:EndDate>
        </cac:RequestedDeliveryPeriod>
      </cac:Delivery>
      <cac:Price>
        <cbc:PriceAmount currencyID="GBP">2424.00</cbc:PriceAmount>
        <cbc:BaseQuantity unitCode="C62">100</cbc:BaseQuantity>
      </cac:Price>
      <cac:Item>
        <cbc:Name>Spider for MMA 48, 98 Shore A (blue)</cbc:Name>
        <cac:BuyersItemIdentification>
          <cbc:ID>W180659</cbc:ID>
        </cac:BuyersItemIdentification>
      </cac:Item>
    </cac:LineItem>
  </cac:OrderLine>
</Order>