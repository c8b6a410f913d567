<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE cXML SYSTEM "http://xml.cxml.org/schemas/cXML/1.2.050/cXML.dtd">
<cXML payloadID="1796400720.4419@piedmontfiber.example" timestamp="2026-12-04T10:12:05-05:00">
  <Header>
    <From>
      <Credential domain="NetworkID">
        <Identity>AN01000418822</Identity>
      </Credential>
    </From>
    <To>
      <Credential domain="NetworkID">
        <Identity>AN01000977310</Identity>
      </Credential>
    </To>
    <Sender>
      <Credential domain="NetworkID">
        <Identity>AN01000418822</Identity>
      </Credential>
      <UserAgent>Procurement 9</UserAgent>
    </Sender>
  </Header>
  <Request>
    <OrderRequest>
      <OrderRequestHeader orderID="EP204419" orderDate="2026-12-04T10:12:00-05:00" type="new">
        <Total>
          <Money currency="USD">1920.34</Money>
        </Total>
        <ShipTo>
          <Address>
            <Name xml:lang="en">Piedmont Fiber - Plant 6</Name>
            <PostalAddress>
              <Street>77 Spindle Rd</Street>
              <City>Spartanburg</City>
              <State>SC</State>
              <PostalCode>29303</PostalCode>
              <Country isoCountryCode="US">United States</Country>
            </PostalAddress>
          </Address>
        </ShipTo>
        <BillTo>
          <Address>
            <Name xml:lang="en">Piedmont Fiber Mills Inc.</Name>
            <PostalAddress>
              <Street>900 Trade St</Street>
              <City>Charlotte</City>
              <State>NC</State>
              <PostalCode>28202</PostalCode>
              <Country isoCountryCode="US">United States</Country>
            </PostalAddress>
          </Address>
        </BillTo>
        <Contact role="supplierCorporate">
          <Name xml:lang="en">Corvane Power Transmission Ltd</Name>
        </Contact>
      </OrderRequestHeader>
      <ItemOut quantity="2" lineNumber="1" requestedDeliveryDate="2026-12-18">
        <ItemID>
          <SupplierPartID>MMA 24 N. W1. 19. W1. 24</SupplierPartID>
          <BuyerPartID>PF389597</BuyerPartID>
        </ItemID>
        <ItemDetail>
          <UnitPrice>
            <Money currency="USD">67.52</Money>
          </UnitPrice>
          <Description xml:lang="en">Jaw coupling MMA 24 N. W1. 19. W1. 24</Description>
          <UnitOfMeasure>EA</UnitOfMeasure>
          <Classification domain="UNSPSC">31163000</Classification>
        </ItemDetail>
      </ItemOut>
      <ItemOut quantity="10" lineNumber="2" requestedDeliveryDate="2027-01-06">
        <ItemID>
          <SupplierPartID>Not Available</SupplierPartID>
          <BuyerPartID>PF257403</BuyerPartID>
        </ItemID>
        <ItemDetail>
          <UnitPrice>
            <Money currency="USD">72.45</Money>
          </UnitPrice>
          <Description xml:lang="en">Spare tyre for MCR 70</Description>
          <UnitOfMeasure>EA</UnitOfMeasure>
          <Classification domain="UNSPSC">31163000</Classification>
        </ItemDetail>
      </ItemOut>
      <ItemOut quantity="3" lineNumber="3" requestedDeliveryDate="2027-01-06">
        <ItemID>
          <SupplierPartID>MMA 65 N. W1. 55. W1. 60</SupplierPartID>
          <BuyerPartID>PF761192</BuyerPartID>
        </ItemID>
        <ItemDetail>
          <UnitPrice>
            <Money currency="USD">353.60</Money>
          </UnitPrice>
          <Description xml:lang="en">Jaw coupling MMA 65 N. W1. 55. W1. 60</Description>
          <UnitOfMeasure>EA</UnitOfMeasure>
          <Classification domain="UNSPSC">31163000</Classification>
        </ItemDetail>
      </ItemOut>
    </OrderRequest>
  </Request>
</cXML>