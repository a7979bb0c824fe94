curryleaf:
  caches:
    com.example.Fees.feeFor:
      max-size: 2
    com.example.Postcodes.isValid:
      enabled: false

management.endpoints.web.exposure.include: caches, metrics

spring:
  main.banner-mode: off
  jpa:
    open-in-view: false
    properties.hibernate.generate_statistics: true

logging.level.root: warn
