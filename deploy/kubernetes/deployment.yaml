apiVersion: apps/v1
kind: Deployment
metadata:
  name: couplings
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: couplings}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: couplings}
    spec:
      # Service links would set COUPLINGS_PORT to an address.
      enableServiceLinks: false
      automountServiceAccountToken: false
      # The pause before the stop, and the longest order.
      terminationGracePeriodSeconds: 370
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: couplings}
      containers:
        - name: couplings
          # Build the Dockerfile, push it to your registry, and name it here.
          image: couplings:0.1.0
          ports:
            - {name: http, containerPort: 8000}
          envFrom:
            - secretRef: {name: couplings, optional: true}
          resources:
            requests: {cpu: 500m, memory: 384Mi}
            # Two order processes at their cap, and the worker with its queue.
            limits: {memory: 5Gi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          startupProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 1
            failureThreshold: 30
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 3
          lifecycle:
            # Traffic stops arriving before the port closes.
            preStop:
              exec: {command: [sleep, "5"]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
