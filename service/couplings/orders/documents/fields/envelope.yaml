# What stands round an order in XML: a cXML header, SOAP, or a business document header. It routes the
# message, so only words in it are judged. __init__.py explains the roles.

ignored: "*Secret*, *Passw*, *PASSW*, *Token*, *Signature*, Security, Auth*, CredentialMac"
text: "*Note*, *Comment*, *Remark*"
plumbing: "*"
