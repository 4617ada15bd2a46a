apiVersion: apps/v1
kind: Deployment
metadata:
  name: typeloom-worker
spec:
  replicas: 2
  selector:
    matchLabels: { app: typeloom-worker }
  template:
    metadata:
      labels: { app: typeloom-worker, part-of: typeloom }
    spec:
      terminationGracePeriodSeconds: 120
      automountServiceAccountToken: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      initContainers:
        - name: setup
          image: typeloom-worker
          command: [node, admin.js, setup]
          envFrom: &settings
            - configMapRef: { name: typeloom }
            - secretRef: { name: typeloom }
          securityContext: &restricted
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
      containers:
        - name: worker
          image: typeloom-worker
          envFrom: *settings
          securityContext: *restricted
          ports: [{ name: http, containerPort: 3001 }]
          readinessProbe: { httpGet: { path: /api/ready, port: http }, timeoutSeconds: 5 }
          livenessProbe: { httpGet: { path: /api/health, port: http }, timeoutSeconds: 10, failureThreshold: 6 }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { memory: 2Gi }
