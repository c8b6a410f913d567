apiVersion: v1
kind: Service
metadata:
  name: couplings
spec:
  selector: {app.kubernetes.io/name: couplings}
  ports:
    - {name: http, port: 80, targetPort: http}
