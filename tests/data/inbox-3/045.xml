<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE cXML SYSTEM "cXML.dtd">
<cXML payloadID="1796829247.5521@ovglass.example" timestamp="2026-12-09T10:14:09-05:00" xml:lang="en-US">
  <Header>
    <From>
      <Credential domain="NetworkID">
        <Identity>AN01400088412</Identity>
      </Credential>
    </From>
    <To>
      <Credential domain="NetworkID">
        <Identity>AN01400031077</Identity>
      </Credential>
      <Correspondent>
        <Contact role="correspondent">
          <Name xml:lang="en">Hartwig Antriebstechnik GmbH</Name>
        </Contact>
      </Correspondent>
    </To>
    <Sender>
      <Credential domain="NetworkID">
        <Identity>AN01400088412</Identity>
      </Credential>
      <UserAgent>Buyer 10s2</UserAgent>
    </Sender>
  </Header>
  <Request deploymentMode="production">
    <OrderRequest>
      <OrderRequestHeader orderID="EP884120" orderDate="2026-12-09T10:14:07-05:00" type="new">
        <Total>
          <Money currency="USD">2968.20</Money>
        </Total>
        <ShipTo>
          <Address addressID="P120">
            <Name xml:lang="en">Zanesville Plant Storeroom</Name>
            <PostalAddress>
              <Street>1700 Furnace Ave</Street>
              <City>Zanesville</City>
              <State>OH</State>
              <PostalCode>43701</PostalCode>
              <Country isoCountryCode="US">United States</Country>
            </PostalAddress>
          </Address>
        </ShipTo>
        <BillTo>
          <Address addressID="1000">
            <Name xml:lang="en">Ohio Valley Glassworks, Inc.</Name>
            <PostalAddress>
              <Street>300 Market Street</Street>
              <City>Columbus</City>
              <State>OH</State>
              <PostalCode>43215</PostalCode>
              <Country isoCountryCode="US">United States</Country>
            </PostalAddress>
          </Address>
        </BillTo>
        <Contact role="purchasingAgent">
          <Name xml:lang="en">Brent Kessler</Name>
          <Email>brent.kessler@ovglass.example</Email>
        </Contact>
      </OrderRequestHeader>
      <ItemOut quantity="1" lineNumber="1" requestedDeliveryDate="2027-02-09T12:00:00-05:00">
        <ItemID>
          <SupplierPartID>MCF 65 W DA80 DB85</SupplierPartID>
          <BuyerPartID>S0048817</BuyerPartID>
        </ItemID>
        <ItemDetail>
          <UnitPrice>
            <Money currency="USD">2065.00</Money>
          </UnitPrice>
          <Description xml:lang="en">Highly flexible coupling MCF 65 W DA80 DB85</Description>
          <UnitOfMeasure>EA</UnitOfMeasure>
          <Classification domain="UNSPSC">31163000</Classification>
        </ItemDetail>
      </ItemOut>
      <ItemOut quantity="2" lineNumber="2" requestedDeliveryDate="2027-01-26T12:00:00-05:00">
        <ItemID>
          <SupplierPartID>MCR 80 FF DA42 DB48</SupplierPartID>
          <BuyerPartID>S0048290</BuyerPartID>
        </ItemID>
        <ItemDetail>
          <UnitPrice>
            <Money currency="USD">451.60</Money>
          </UnitPrice>
          <Description xml:lang="en">Tire coupling MCR 80 FF DA42 DB48</Description>
          <UnitOfMeasure>EA</UnitOfMeasure>
          <Classification domain="UNSPSC">31163000</Classification>
        </ItemDetail>
      </ItemOut>
    </OrderRequest>
  </Request>
</cXML>
