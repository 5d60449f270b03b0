# Generated from the schemas and the topic and stage tables by `npm run schemas`. Do not edit.
asyncapi: 3.1.0
info:
  title: Seisan
  version: 0.1.0
  description: "An open central counterparty for yen markets. The operations are
    those of Seisan's own services: a client sends what they receive on an
    inbound topic, and receives what they send on an outbound one. A value is in
    Avro's single-object encoding: the bytes C3 01, the schema's fingerprint
    (x-fingerprint, in hex), and the record. Delivery is at least once, so drop
    a message whose id you have had."
  license:
    name: MIT
defaultContentType: application/octet-stream
servers:
  kafka:
    host: '{broker}'
    protocol: kafka
    variables:
      broker:
        default: 127.0.0.1:9092
channels:
  applications:
    address: '{namespace}.applications.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Application:
        $ref: '#/components/messages/Application'
      Marker:
        $ref: '#/components/messages/Marker'
  notices:
    address: '{namespace}.notices.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Notice:
        $ref: '#/components/messages/Notice'
      Marker:
        $ref: '#/components/messages/Marker'
  confirmations:
    address: '{namespace}.confirmations.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Confirmation:
        $ref: '#/components/messages/Confirmation'
      Marker:
        $ref: '#/components/messages/Marker'
  reference-updates:
    address: '{namespace}.reference-updates.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      ReferenceUpdate:
        $ref: '#/components/messages/ReferenceUpdate'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  application-answers:
    address: '{namespace}.application-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      ApplicationAnswer:
        $ref: '#/components/messages/ApplicationAnswer'
  notice-answers:
    address: '{namespace}.notice-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      NoticeAnswer:
        $ref: '#/components/messages/NoticeAnswer'
  reference-answers:
    address: '{namespace}.reference-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      ReferenceAnswer:
        $ref: '#/components/messages/ReferenceAnswer'
    bindings:
      kafka:
        partitions: 1
  instructions:
    address: '{namespace}.instructions.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Instruction:
        $ref: '#/components/messages/Instruction'
  instruction-statuses:
    address: '{namespace}.instruction-statuses.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      InstructionStatus:
        $ref: '#/components/messages/InstructionStatus'
  confirmation-answers:
    address: '{namespace}.confirmation-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      ConfirmationAnswer:
        $ref: '#/components/messages/ConfirmationAnswer'
  rounding-lines:
    address: '{namespace}.rounding-lines.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      RoundingLine:
        $ref: '#/components/messages/RoundingLine'
    bindings:
      kafka:
        partitions: 1
  draws:
    address: '{namespace}.draws.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Draw:
        $ref: '#/components/messages/Draw'
    bindings:
      kafka:
        partitions: 1
  reference-changes:
    address: '{namespace}.reference-changes.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      ReferenceChange:
        $ref: '#/components/messages/ReferenceChange'
    bindings:
      kafka:
        partitions: 1
  draw-seeds:
    address: '{namespace}.draw-seeds.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DrawSeed:
        $ref: '#/components/messages/DrawSeed'
    bindings:
      kafka:
        partitions: 1
  gc-repos:
    address: '{namespace}.gc-repos.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      AcceptedGcRepo:
        $ref: '#/components/messages/AcceptedGcRepo'
  ordinary-trades:
    address: '{namespace}.ordinary-trades.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      AcceptedOrdinaryTrade:
        $ref: '#/components/messages/AcceptedOrdinaryTrade'
  gc-obligations:
    address: '{namespace}.gc-obligations.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      GcObligations:
        $ref: '#/components/messages/GcObligations'
  ordinary-obligations:
    address: '{namespace}.ordinary-obligations.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      OrdinaryObligations:
        $ref: '#/components/messages/OrdinaryObligations'
  settlement-exposures:
    address: '{namespace}.settlement-exposures.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SettlementExposure:
        $ref: '#/components/messages/SettlementExposure'
  variation-margins:
    address: '{namespace}.variation-margins.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      VariationMargin:
        $ref: '#/components/messages/VariationMargin'
  basket-positions:
    address: '{namespace}.basket-positions.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      BasketPosition:
        $ref: '#/components/messages/BasketPosition'
  swap-arrears:
    address: '{namespace}.swap-arrears.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapArrears:
        $ref: '#/components/messages/SwapArrears'
    bindings:
      kafka:
        partitions: 1
  pairs:
    address: '{namespace}.pairs.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Pair:
        $ref: '#/components/messages/Pair'
  risk-updates:
    address: '{namespace}.risk-updates.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      RiskUpdate:
        $ref: '#/components/messages/RiskUpdate'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  collateral-movements:
    address: '{namespace}.collateral-movements.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      CollateralMovement:
        $ref: '#/components/messages/CollateralMovement'
      Marker:
        $ref: '#/components/messages/Marker'
  risk-answers:
    address: '{namespace}.risk-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      RiskAnswer:
        $ref: '#/components/messages/RiskAnswer'
    bindings:
      kafka:
        partitions: 1
  initial-margins:
    address: '{namespace}.initial-margins.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      InitialMargin:
        $ref: '#/components/messages/InitialMargin'
  clearing-funds:
    address: '{namespace}.clearing-funds.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      FundShare:
        $ref: '#/components/messages/FundShare'
  collateral-answers:
    address: '{namespace}.collateral-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      CollateralAnswer:
        $ref: '#/components/messages/CollateralAnswer'
  collateral-balances:
    address: '{namespace}.collateral-balances.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      CollateralBalance:
        $ref: '#/components/messages/CollateralBalance'
  margin-calls:
    address: '{namespace}.margin-calls.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      MarginCall:
        $ref: '#/components/messages/MarginCall'
  margin-bases:
    address: '{namespace}.margin-bases.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      MarginBasis:
        $ref: '#/components/messages/MarginBasis'
  risk-parameters:
    address: '{namespace}.risk-parameters.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      RiskParameters:
        $ref: '#/components/messages/RiskParameters'
    bindings:
      kafka:
        partitions: 1
  collateral-coupons:
    address: '{namespace}.collateral-coupons.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      CollateralCoupon:
        $ref: '#/components/messages/CollateralCoupon'
  swap-applications:
    address: '{namespace}.swap-applications.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapApplication:
        $ref: '#/components/messages/SwapApplication'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  swap-updates:
    address: '{namespace}.swap-updates.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapUpdate:
        $ref: '#/components/messages/SwapUpdate'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  swap-quotes:
    address: '{namespace}.swap-quotes.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapQuotes:
        $ref: '#/components/messages/SwapQuotes'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  swap-collateral:
    address: '{namespace}.swap-collateral.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapCollateralMovement:
        $ref: '#/components/messages/SwapCollateralMovement'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  swap-answers:
    address: '{namespace}.swap-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapAnswer:
        $ref: '#/components/messages/SwapAnswer'
    bindings:
      kafka:
        partitions: 1
  swap-curves:
    address: '{namespace}.swap-curves.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapCurves:
        $ref: '#/components/messages/SwapCurves'
    bindings:
      kafka:
        partitions: 1
  swap-settlements:
    address: '{namespace}.swap-settlements.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapSettlement:
        $ref: '#/components/messages/SwapSettlement'
    bindings:
      kafka:
        partitions: 1
  swap-payments:
    address: '{namespace}.swap-payments.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapPayment:
        $ref: '#/components/messages/SwapPayment'
    bindings:
      kafka:
        partitions: 1
  swap-margins:
    address: '{namespace}.swap-margins.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapMargin:
        $ref: '#/components/messages/SwapMargin'
    bindings:
      kafka:
        partitions: 1
  swap-funds:
    address: '{namespace}.swap-funds.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapFund:
        $ref: '#/components/messages/SwapFund'
    bindings:
      kafka:
        partitions: 1
  swap-qualifications:
    address: '{namespace}.swap-qualifications.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapQualification:
        $ref: '#/components/messages/SwapQualification'
    bindings:
      kafka:
        partitions: 1
  swap-changes:
    address: '{namespace}.swap-changes.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapChange:
        $ref: '#/components/messages/SwapChange'
    bindings:
      kafka:
        partitions: 1
  swap-requests:
    address: '{namespace}.swap-requests.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapRequest:
        $ref: '#/components/messages/SwapRequest'
    bindings:
      kafka:
        partitions: 1
  swap-activity:
    address: '{namespace}.swap-activity.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapActivity:
        $ref: '#/components/messages/SwapActivity'
    bindings:
      kafka:
        partitions: 1
  swap-standings:
    address: '{namespace}.swap-standings.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapStanding:
        $ref: '#/components/messages/SwapStanding'
    bindings:
      kafka:
        partitions: 1
  swap-house-actions:
    address: '{namespace}.swap-house-actions.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      SwapHouseAction:
        $ref: '#/components/messages/SwapHouseAction'
    bindings:
      kafka:
        partitions: 1
  tariff-updates:
    address: '{namespace}.tariff-updates.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      TariffUpdate:
        $ref: '#/components/messages/TariffUpdate'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  billable-events:
    address: '{namespace}.billable-events.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      BillableEvent:
        $ref: '#/components/messages/BillableEvent'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  billing-answers:
    address: '{namespace}.billing-answers.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      BillingAnswer:
        $ref: '#/components/messages/BillingAnswer'
    bindings:
      kafka:
        partitions: 1
  invoices:
    address: '{namespace}.invoices.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Invoice:
        $ref: '#/components/messages/Invoice'
  default-commands:
    address: '{namespace}.default-commands.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultCommand:
        $ref: '#/components/messages/DefaultCommand'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  default-bids:
    address: '{namespace}.default-bids.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultBid:
        $ref: '#/components/messages/DefaultBid'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  default-inputs:
    address: '{namespace}.default-inputs.v1'
    description: Written by others. The timetable cuts it into windows with markers.
    tags:
      - name: inbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultInput:
        $ref: '#/components/messages/DefaultInput'
      Marker:
        $ref: '#/components/messages/Marker'
    bindings:
      kafka:
        partitions: 1
  default-notices:
    address: '{namespace}.default-notices.v1'
    description: Written by the house, for others to read.
    tags:
      - name: outbound
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultEvent:
        $ref: '#/components/messages/DefaultEvent'
    bindings:
      kafka:
        partitions: 1
  default-answers:
    address: '{namespace}.default-answers.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultAnswer:
        $ref: '#/components/messages/DefaultAnswer'
    bindings:
      kafka:
        partitions: 1
  default-events:
    address: '{namespace}.default-events.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultEvent:
        $ref: '#/components/messages/DefaultEvent'
    bindings:
      kafka:
        partitions: 1
  default-cases:
    address: '{namespace}.default-cases.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultCase:
        $ref: '#/components/messages/DefaultCase'
    bindings:
      kafka:
        partitions: 1
  default-orders:
    address: '{namespace}.default-orders.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DefaultOrder:
        $ref: '#/components/messages/DefaultOrder'
    bindings:
      kafka:
        partitions: 1
  close-out-reports:
    address: '{namespace}.close-out-reports.v1'
    description: From stage to stage. Only the house may read it.
    tags:
      - name: internal
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      CloseOutReport:
        $ref: '#/components/messages/CloseOutReport'
    bindings:
      kafka:
        partitions: 1
  steps:
    address: '{namespace}.steps.v1'
    description: About the running of the system.
    tags:
      - name: control
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      StepReport:
        $ref: '#/components/messages/StepReport'
    bindings:
      kafka:
        partitions: 1
  clock-commands:
    address: '{namespace}.clock-commands.v1'
    description: About the running of the system.
    tags:
      - name: control
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      ClockCommand:
        $ref: '#/components/messages/ClockCommand'
    bindings:
      kafka:
        partitions: 1
  alarms:
    address: '{namespace}.alarms.v1'
    description: About the running of the system.
    tags:
      - name: control
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      Alarm:
        $ref: '#/components/messages/Alarm'
    bindings:
      kafka:
        partitions: 1
  dead-letters:
    address: '{namespace}.dead-letters.v1'
    description: About the running of the system.
    tags:
      - name: control
    parameters:
      namespace:
        $ref: '#/components/parameters/namespace'
    messages:
      DeadLetter:
        $ref: '#/components/messages/DeadLetter'
    bindings:
      kafka:
        partitions: 1
operations:
  operations.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: operations
  operations.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: operations
  operations.receive.clock-commands:
    action: receive
    channel:
      $ref: '#/channels/clock-commands'
    tags:
      - name: operations
  operations.send.draws:
    action: send
    channel:
      $ref: '#/channels/draws'
    tags:
      - name: operations
  operations.send.draw-seeds:
    action: send
    channel:
      $ref: '#/channels/draw-seeds'
    tags:
      - name: operations
  operations.send.applications:
    action: send
    channel:
      $ref: '#/channels/applications'
    messages:
      - $ref: '#/channels/applications/messages/Marker'
    tags:
      - name: operations
  operations.send.notices:
    action: send
    channel:
      $ref: '#/channels/notices'
    messages:
      - $ref: '#/channels/notices/messages/Marker'
    tags:
      - name: operations
  operations.send.confirmations:
    action: send
    channel:
      $ref: '#/channels/confirmations'
    messages:
      - $ref: '#/channels/confirmations/messages/Marker'
    tags:
      - name: operations
  operations.send.reference-updates:
    action: send
    channel:
      $ref: '#/channels/reference-updates'
    messages:
      - $ref: '#/channels/reference-updates/messages/Marker'
    tags:
      - name: operations
  operations.send.risk-updates:
    action: send
    channel:
      $ref: '#/channels/risk-updates'
    messages:
      - $ref: '#/channels/risk-updates/messages/Marker'
    tags:
      - name: operations
  operations.send.collateral-movements:
    action: send
    channel:
      $ref: '#/channels/collateral-movements'
    messages:
      - $ref: '#/channels/collateral-movements/messages/Marker'
    tags:
      - name: operations
  operations.send.swap-applications:
    action: send
    channel:
      $ref: '#/channels/swap-applications'
    messages:
      - $ref: '#/channels/swap-applications/messages/Marker'
    tags:
      - name: operations
  operations.send.swap-updates:
    action: send
    channel:
      $ref: '#/channels/swap-updates'
    messages:
      - $ref: '#/channels/swap-updates/messages/Marker'
    tags:
      - name: operations
  operations.send.swap-quotes:
    action: send
    channel:
      $ref: '#/channels/swap-quotes'
    messages:
      - $ref: '#/channels/swap-quotes/messages/Marker'
    tags:
      - name: operations
  operations.send.swap-collateral:
    action: send
    channel:
      $ref: '#/channels/swap-collateral'
    messages:
      - $ref: '#/channels/swap-collateral/messages/Marker'
    tags:
      - name: operations
  operations.send.tariff-updates:
    action: send
    channel:
      $ref: '#/channels/tariff-updates'
    messages:
      - $ref: '#/channels/tariff-updates/messages/Marker'
    tags:
      - name: operations
  operations.send.billable-events:
    action: send
    channel:
      $ref: '#/channels/billable-events'
    messages:
      - $ref: '#/channels/billable-events/messages/Marker'
    tags:
      - name: operations
  operations.send.default-commands:
    action: send
    channel:
      $ref: '#/channels/default-commands'
    messages:
      - $ref: '#/channels/default-commands/messages/Marker'
    tags:
      - name: operations
  operations.send.default-bids:
    action: send
    channel:
      $ref: '#/channels/default-bids'
    messages:
      - $ref: '#/channels/default-bids/messages/Marker'
    tags:
      - name: operations
  operations.send.default-inputs:
    action: send
    channel:
      $ref: '#/channels/default-inputs'
    messages:
      - $ref: '#/channels/default-inputs/messages/Marker'
    tags:
      - name: operations
  operations.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: operations
  operations.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: operations
  operations.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: operations
  reference-data.receive.reference-updates:
    action: receive
    channel:
      $ref: '#/channels/reference-updates'
    tags:
      - name: reference-data
  reference-data.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: reference-data
  reference-data.send.reference-answers:
    action: send
    channel:
      $ref: '#/channels/reference-answers'
    tags:
      - name: reference-data
  reference-data.send.reference-changes:
    action: send
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: reference-data
  reference-data.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: reference-data
  reference-data.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: reference-data
  reference-data.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: reference-data
  trade-intake.receive.applications:
    action: receive
    channel:
      $ref: '#/channels/applications'
    tags:
      - name: trade-intake
  trade-intake.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: trade-intake
  trade-intake.receive.default-orders:
    action: receive
    channel:
      $ref: '#/channels/default-orders'
    tags:
      - name: trade-intake
  trade-intake.receive.swap-applications:
    action: receive
    channel:
      $ref: '#/channels/swap-applications'
    tags:
      - name: trade-intake
  trade-intake.receive.swap-updates:
    action: receive
    channel:
      $ref: '#/channels/swap-updates'
    tags:
      - name: trade-intake
  trade-intake.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: trade-intake
  trade-intake.send.application-answers:
    action: send
    channel:
      $ref: '#/channels/application-answers'
    tags:
      - name: trade-intake
  trade-intake.send.gc-repos:
    action: send
    channel:
      $ref: '#/channels/gc-repos'
    tags:
      - name: trade-intake
  trade-intake.send.ordinary-trades:
    action: send
    channel:
      $ref: '#/channels/ordinary-trades'
    tags:
      - name: trade-intake
  trade-intake.send.swap-answers:
    action: send
    channel:
      $ref: '#/channels/swap-answers'
    tags:
      - name: trade-intake
  trade-intake.send.swap-changes:
    action: send
    channel:
      $ref: '#/channels/swap-changes'
    tags:
      - name: trade-intake
  trade-intake.send.swap-requests:
    action: send
    channel:
      $ref: '#/channels/swap-requests'
    tags:
      - name: trade-intake
  trade-intake.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: trade-intake
  trade-intake.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: trade-intake
  trade-intake.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: trade-intake
  basket-netting.receive.gc-repos:
    action: receive
    channel:
      $ref: '#/channels/gc-repos'
    tags:
      - name: basket-netting
  basket-netting.receive.default-orders:
    action: receive
    channel:
      $ref: '#/channels/default-orders'
    tags:
      - name: basket-netting
  basket-netting.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: basket-netting
  basket-netting.send.basket-positions:
    action: send
    channel:
      $ref: '#/channels/basket-positions'
    tags:
      - name: basket-netting
  basket-netting.send.gc-obligations:
    action: send
    channel:
      $ref: '#/channels/gc-obligations'
    tags:
      - name: basket-netting
  basket-netting.send.close-out-reports:
    action: send
    channel:
      $ref: '#/channels/close-out-reports'
    tags:
      - name: basket-netting
  basket-netting.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: basket-netting
  basket-netting.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: basket-netting
  basket-netting.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: basket-netting
  collateral-allocation.receive.notices:
    action: receive
    channel:
      $ref: '#/channels/notices'
    tags:
      - name: collateral-allocation
  collateral-allocation.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: collateral-allocation
  collateral-allocation.receive.draw-seeds:
    action: receive
    channel:
      $ref: '#/channels/draw-seeds'
    tags:
      - name: collateral-allocation
  collateral-allocation.receive.basket-positions:
    action: receive
    channel:
      $ref: '#/channels/basket-positions'
    tags:
      - name: collateral-allocation
  collateral-allocation.receive.default-orders:
    action: receive
    channel:
      $ref: '#/channels/default-orders'
    tags:
      - name: collateral-allocation
  collateral-allocation.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: collateral-allocation
  collateral-allocation.send.notice-answers:
    action: send
    channel:
      $ref: '#/channels/notice-answers'
    tags:
      - name: collateral-allocation
  collateral-allocation.send.pairs:
    action: send
    channel:
      $ref: '#/channels/pairs'
    tags:
      - name: collateral-allocation
  collateral-allocation.send.close-out-reports:
    action: send
    channel:
      $ref: '#/channels/close-out-reports'
    tags:
      - name: collateral-allocation
  collateral-allocation.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: collateral-allocation
  collateral-allocation.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: collateral-allocation
  collateral-allocation.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: collateral-allocation
  settlement.receive.confirmations:
    action: receive
    channel:
      $ref: '#/channels/confirmations'
    tags:
      - name: settlement
  settlement.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: settlement
  settlement.receive.draw-seeds:
    action: receive
    channel:
      $ref: '#/channels/draw-seeds'
    tags:
      - name: settlement
  settlement.receive.ordinary-trades:
    action: receive
    channel:
      $ref: '#/channels/ordinary-trades'
    tags:
      - name: settlement
  settlement.receive.basket-positions:
    action: receive
    channel:
      $ref: '#/channels/basket-positions'
    tags:
      - name: settlement
  settlement.receive.pairs:
    action: receive
    channel:
      $ref: '#/channels/pairs'
    tags:
      - name: settlement
  settlement.receive.default-orders:
    action: receive
    channel:
      $ref: '#/channels/default-orders'
    tags:
      - name: settlement
  settlement.receive.collateral-balances:
    action: receive
    channel:
      $ref: '#/channels/collateral-balances'
    tags:
      - name: settlement
  settlement.receive.variation-margins:
    action: receive
    channel:
      $ref: '#/channels/variation-margins'
    tags:
      - name: settlement
  settlement.receive.collateral-coupons:
    action: receive
    channel:
      $ref: '#/channels/collateral-coupons'
    tags:
      - name: settlement
  settlement.receive.swap-settlements:
    action: receive
    channel:
      $ref: '#/channels/swap-settlements'
    tags:
      - name: settlement
  settlement.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: settlement
  settlement.send.instructions:
    action: send
    channel:
      $ref: '#/channels/instructions'
    tags:
      - name: settlement
  settlement.send.instruction-statuses:
    action: send
    channel:
      $ref: '#/channels/instruction-statuses'
    tags:
      - name: settlement
  settlement.send.confirmation-answers:
    action: send
    channel:
      $ref: '#/channels/confirmation-answers'
    tags:
      - name: settlement
  settlement.send.rounding-lines:
    action: send
    channel:
      $ref: '#/channels/rounding-lines'
    tags:
      - name: settlement
  settlement.send.ordinary-obligations:
    action: send
    channel:
      $ref: '#/channels/ordinary-obligations'
    tags:
      - name: settlement
  settlement.send.settlement-exposures:
    action: send
    channel:
      $ref: '#/channels/settlement-exposures'
    tags:
      - name: settlement
  settlement.send.swap-arrears:
    action: send
    channel:
      $ref: '#/channels/swap-arrears'
    tags:
      - name: settlement
  settlement.send.close-out-reports:
    action: send
    channel:
      $ref: '#/channels/close-out-reports'
    tags:
      - name: settlement
  settlement.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: settlement
  settlement.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: settlement
  settlement.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: settlement
  margin.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: margin
  margin.receive.gc-obligations:
    action: receive
    channel:
      $ref: '#/channels/gc-obligations'
    tags:
      - name: margin
  margin.receive.ordinary-obligations:
    action: receive
    channel:
      $ref: '#/channels/ordinary-obligations'
    tags:
      - name: margin
  margin.receive.risk-updates:
    action: receive
    channel:
      $ref: '#/channels/risk-updates'
    tags:
      - name: margin
  margin.receive.collateral-movements:
    action: receive
    channel:
      $ref: '#/channels/collateral-movements'
    tags:
      - name: margin
  margin.receive.settlement-exposures:
    action: receive
    channel:
      $ref: '#/channels/settlement-exposures'
    tags:
      - name: margin
  margin.receive.default-orders:
    action: receive
    channel:
      $ref: '#/channels/default-orders'
    tags:
      - name: margin
  margin.receive.variation-margins:
    action: receive
    channel:
      $ref: '#/channels/variation-margins'
    tags:
      - name: margin
  margin.receive.swap-quotes:
    action: receive
    channel:
      $ref: '#/channels/swap-quotes'
    tags:
      - name: margin
  margin.receive.swap-collateral:
    action: receive
    channel:
      $ref: '#/channels/swap-collateral'
    tags:
      - name: margin
  margin.receive.swap-changes:
    action: receive
    channel:
      $ref: '#/channels/swap-changes'
    tags:
      - name: margin
  margin.receive.swap-requests:
    action: receive
    channel:
      $ref: '#/channels/swap-requests'
    tags:
      - name: margin
  margin.receive.swap-arrears:
    action: receive
    channel:
      $ref: '#/channels/swap-arrears'
    tags:
      - name: margin
  margin.receive.swap-house-actions:
    action: receive
    channel:
      $ref: '#/channels/swap-house-actions'
    tags:
      - name: margin
  margin.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: margin
  margin.send.variation-margins:
    action: send
    channel:
      $ref: '#/channels/variation-margins'
    tags:
      - name: margin
  margin.send.risk-answers:
    action: send
    channel:
      $ref: '#/channels/risk-answers'
    tags:
      - name: margin
  margin.send.initial-margins:
    action: send
    channel:
      $ref: '#/channels/initial-margins'
    tags:
      - name: margin
  margin.send.clearing-funds:
    action: send
    channel:
      $ref: '#/channels/clearing-funds'
    tags:
      - name: margin
  margin.send.collateral-answers:
    action: send
    channel:
      $ref: '#/channels/collateral-answers'
    tags:
      - name: margin
  margin.send.collateral-balances:
    action: send
    channel:
      $ref: '#/channels/collateral-balances'
    tags:
      - name: margin
  margin.send.margin-calls:
    action: send
    channel:
      $ref: '#/channels/margin-calls'
    tags:
      - name: margin
  margin.send.margin-bases:
    action: send
    channel:
      $ref: '#/channels/margin-bases'
    tags:
      - name: margin
  margin.send.risk-parameters:
    action: send
    channel:
      $ref: '#/channels/risk-parameters'
    tags:
      - name: margin
  margin.send.collateral-coupons:
    action: send
    channel:
      $ref: '#/channels/collateral-coupons'
    tags:
      - name: margin
  margin.send.swap-answers:
    action: send
    channel:
      $ref: '#/channels/swap-answers'
    tags:
      - name: margin
  margin.send.swap-curves:
    action: send
    channel:
      $ref: '#/channels/swap-curves'
    tags:
      - name: margin
  margin.send.swap-settlements:
    action: send
    channel:
      $ref: '#/channels/swap-settlements'
    tags:
      - name: margin
  margin.send.swap-payments:
    action: send
    channel:
      $ref: '#/channels/swap-payments'
    tags:
      - name: margin
  margin.send.swap-margins:
    action: send
    channel:
      $ref: '#/channels/swap-margins'
    tags:
      - name: margin
  margin.send.swap-funds:
    action: send
    channel:
      $ref: '#/channels/swap-funds'
    tags:
      - name: margin
  margin.send.swap-qualifications:
    action: send
    channel:
      $ref: '#/channels/swap-qualifications'
    tags:
      - name: margin
  margin.send.swap-activity:
    action: send
    channel:
      $ref: '#/channels/swap-activity'
    tags:
      - name: margin
  margin.send.swap-standings:
    action: send
    channel:
      $ref: '#/channels/swap-standings'
    tags:
      - name: margin
  margin.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: margin
  margin.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: margin
  margin.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: margin
  fees.receive.tariff-updates:
    action: receive
    channel:
      $ref: '#/channels/tariff-updates'
    tags:
      - name: fees
  fees.receive.billable-events:
    action: receive
    channel:
      $ref: '#/channels/billable-events'
    tags:
      - name: fees
  fees.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: fees
  fees.receive.gc-repos:
    action: receive
    channel:
      $ref: '#/channels/gc-repos'
    tags:
      - name: fees
  fees.receive.ordinary-trades:
    action: receive
    channel:
      $ref: '#/channels/ordinary-trades'
    tags:
      - name: fees
  fees.receive.gc-obligations:
    action: receive
    channel:
      $ref: '#/channels/gc-obligations'
    tags:
      - name: fees
  fees.receive.ordinary-obligations:
    action: receive
    channel:
      $ref: '#/channels/ordinary-obligations'
    tags:
      - name: fees
  fees.receive.pairs:
    action: receive
    channel:
      $ref: '#/channels/pairs'
    tags:
      - name: fees
  fees.receive.instructions:
    action: receive
    channel:
      $ref: '#/channels/instructions'
    tags:
      - name: fees
  fees.receive.collateral-answers:
    action: receive
    channel:
      $ref: '#/channels/collateral-answers'
    tags:
      - name: fees
  fees.receive.swap-activity:
    action: receive
    channel:
      $ref: '#/channels/swap-activity'
    tags:
      - name: fees
  fees.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: fees
  fees.send.billing-answers:
    action: send
    channel:
      $ref: '#/channels/billing-answers'
    tags:
      - name: fees
  fees.send.invoices:
    action: send
    channel:
      $ref: '#/channels/invoices'
    tags:
      - name: fees
  fees.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: fees
  fees.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: fees
  fees.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: fees
  default-management.receive.default-commands:
    action: receive
    channel:
      $ref: '#/channels/default-commands'
    tags:
      - name: default-management
  default-management.receive.default-bids:
    action: receive
    channel:
      $ref: '#/channels/default-bids'
    tags:
      - name: default-management
  default-management.receive.default-inputs:
    action: receive
    channel:
      $ref: '#/channels/default-inputs'
    tags:
      - name: default-management
  default-management.receive.draw-seeds:
    action: receive
    channel:
      $ref: '#/channels/draw-seeds'
    tags:
      - name: default-management
  default-management.receive.reference-changes:
    action: receive
    channel:
      $ref: '#/channels/reference-changes'
    tags:
      - name: default-management
  default-management.receive.close-out-reports:
    action: receive
    channel:
      $ref: '#/channels/close-out-reports'
    tags:
      - name: default-management
  default-management.receive.variation-margins:
    action: receive
    channel:
      $ref: '#/channels/variation-margins'
    tags:
      - name: default-management
  default-management.receive.collateral-balances:
    action: receive
    channel:
      $ref: '#/channels/collateral-balances'
    tags:
      - name: default-management
  default-management.receive.swap-standings:
    action: receive
    channel:
      $ref: '#/channels/swap-standings'
    tags:
      - name: default-management
  default-management.receive.steps:
    action: receive
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: default-management
  default-management.send.default-answers:
    action: send
    channel:
      $ref: '#/channels/default-answers'
    tags:
      - name: default-management
  default-management.send.default-events:
    action: send
    channel:
      $ref: '#/channels/default-events'
    tags:
      - name: default-management
  default-management.send.default-notices:
    action: send
    channel:
      $ref: '#/channels/default-notices'
    tags:
      - name: default-management
  default-management.send.default-cases:
    action: send
    channel:
      $ref: '#/channels/default-cases'
    tags:
      - name: default-management
  default-management.send.default-orders:
    action: send
    channel:
      $ref: '#/channels/default-orders'
    tags:
      - name: default-management
  default-management.send.gc-repos:
    action: send
    channel:
      $ref: '#/channels/gc-repos'
    tags:
      - name: default-management
  default-management.send.ordinary-trades:
    action: send
    channel:
      $ref: '#/channels/ordinary-trades'
    tags:
      - name: default-management
  default-management.send.swap-house-actions:
    action: send
    channel:
      $ref: '#/channels/swap-house-actions'
    tags:
      - name: default-management
  default-management.send.steps:
    action: send
    channel:
      $ref: '#/channels/steps'
    tags:
      - name: default-management
  default-management.send.alarms:
    action: send
    channel:
      $ref: '#/channels/alarms'
    tags:
      - name: default-management
  default-management.send.dead-letters:
    action: send
    channel:
      $ref: '#/channels/dead-letters'
    tags:
      - name: default-management
components:
  parameters:
    namespace:
      description: SEISAN_NAMESPACE
      default: seisan
  messages:
    AcceptedGcRepo:
      name: AcceptedGcRepo
      summary: An eligible GC repo, which the house assumes in the given cycle of its
        start date.
      x-fingerprint: b3a3e0d300560216
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./accepted-gc-repo.avsc
    AcceptedOrdinaryTrade:
      name: AcceptedOrdinaryTrade
      summary: An eligible outright, repo or loan, which the house assumes on the
        evening of the given date.
      x-fingerprint: 7f3162aa07225b24
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./accepted-ordinary-trade.avsc
    Alarm:
      name: Alarm
      summary: Something needs an operator, or no longer does.
      x-fingerprint: 31637c9cd2441ad8
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./alarm.avsc
    ApplicationAnswer:
      name: ApplicationAnswer
      summary: Every application gets one at once. An accepted one gets a second when
        it is assumed.
      x-fingerprint: bbad1900c89dcdae
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./application-answer.avsc
    Application:
      name: Application
      summary: Asks the house to clear a matched trade.
      x-fingerprint: 0b8d910184bd67d1
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./application.avsc
    BasketPosition:
      name: BasketPosition
      summary: A book's net position in a basket after a cycle's netting.
      x-fingerprint: 63e796f410842ad6
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./basket-position.avsc
    BillableEvent:
      name: BillableEvent
      summary: Something to bill, or to take back, that no other topic shows.
      x-fingerprint: ec27d76c1e407561
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./billable-event.avsc
    BillingAnswer:
      name: BillingAnswer
      summary: The answer to a billable event or a tariff update.
      x-fingerprint: d640b7c74da1a829
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./billing-answer.avsc
    ClockCommand:
      name: ClockCommand
      summary: Moves a sandbox's clock to the time. In service it asks for a marker
        now, and the time is ignored.
      x-fingerprint: 3c26ccf5a98b5fc5
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./clock-command.avsc
    CloseOutReport:
      name: CloseOutReport
      summary: "What one stage holds of a defaulter's accounts: all of it at the
        declaration, and then each further cost."
      x-fingerprint: 7cf2fcb238fc23c1
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./close-out-report.avsc
    CollateralAnswer:
      name: CollateralAnswer
      summary: A withdrawal is queued, and then refunded or rejected after the next
        deadline.
      x-fingerprint: 6c84d5250d5d9b4f
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./collateral-answer.avsc
    CollateralBalance:
      name: CollateralBalance
      summary: What an account has on deposit for one purpose. That of the latest step
        holds.
      x-fingerprint: 17271268e8614e79
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./collateral-balance.avsc
    CollateralCoupon:
      name: CollateralCoupon
      summary: A coupon on deposited bonds, for the FOS.
      x-fingerprint: 55f2238fb25c26ca
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./collateral-coupon.avsc
    CollateralMovement:
      name: CollateralMovement
      summary: A deposit that the house has received, or a request for a refund.
      x-fingerprint: 4c6042ebe329f6be
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./collateral-movement.avsc
    ConfirmationAnswer:
      name: ConfirmationAnswer
      summary: Every confirmation gets one.
      x-fingerprint: f209205d4e0ae2e6
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./confirmation-answer.avsc
    Confirmation:
      name: Confirmation
      summary: What a gateway reports of one instruction.
      x-fingerprint: 2bb02a76e737139c
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./confirmation.avsc
    DeadLetter:
      name: DeadLetter
      summary: A message that could not be used, whole, with its cause and origin.
      x-fingerprint: 994db66973c3d815
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./dead-letter.avsc
    DefaultAnswer:
      name: DefaultAnswer
      summary: Every command, bid and input gets one. Only its sender and the house
        may see it.
      x-fingerprint: f04974b6e0f12390
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-answer.avsc
    DefaultBid:
      name: DefaultBid
      summary: A sealed bid in a default auction.
      x-fingerprint: 106ace9b99c6b596
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-bid.avsc
    DefaultCase:
      name: DefaultCase
      summary: A case as it stands, for the house alone. That of the latest step
        holds. It shows no bid that has not won.
      x-fingerprint: 79578dba307639f3
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-case.avsc
    DefaultCommand:
      name: DefaultCommand
      summary: An operator's decision in a default case. It is carried out at the next
        marker, as of the time that it was received.
      x-fingerprint: 39bf67561b3f5fb5
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-command.avsc
    DefaultEvent:
      name: DefaultEvent
      summary: Something that has happened in a default case. Only its audience and
        the house may see it.
      x-fingerprint: da1f7ba69598af31
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-event.avsc
    DefaultInput:
      name: DefaultInput
      summary: What default management needs and the house does not work out. Each
        record replaces any earlier one with its key.
      x-fingerprint: 24e97c8534ce7ae1
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-input.avsc
    DefaultOrder:
      name: DefaultOrder
      summary: What default management asks of the JGB stages, from its step on.
      x-fingerprint: c1ac0ff4190c135d
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./default-order.avsc
    DrawSeed:
      name: DrawSeed
      summary: A day's seed, secret until it is revealed.
      x-fingerprint: 92d1f74f82f87090
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./draw-seed.avsc
    Draw:
      name: Draw
      summary: The hash of a day's seed beforehand, and the seed itself after cycle 3.
      x-fingerprint: b03263e7f06f6856
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./draw.avsc
    FundShare:
      name: FundShare
      summary: An account's JGB clearing fund.
      x-fingerprint: 5b7c4be2d44bdc7b
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./fund-share.avsc
    GcObligations:
      name: GcObligations
      summary: The net of one book's GC repos that a cycle assumed.
      x-fingerprint: e0968e7c3ecfcfa6
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./gc-obligations.avsc
    InitialMargin:
      name: InitialMargin
      summary: An account's JGB initial margin in one run.
      x-fingerprint: 65cb077236f321a7
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./initial-margin.avsc
    InstructionStatus:
      name: InstructionStatus
      summary: Where an instruction stands. The one with the highest revision is
        current.
      x-fingerprint: feea46fdbd207175
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./instruction-status.avsc
    Instruction:
      name: Instruction
      summary: One movement between the house and an account. Exactly one of delivery
        and payment is set.
      x-fingerprint: ea2d284cd23af673
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./instruction.avsc
    Invoice:
      name: Invoice
      summary: A participant's month. It replaces any open one of an earlier step; a
        closed one is the last.
      x-fingerprint: 15ff35a1c4e25702
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./invoice.avsc
    MarginBasis:
      name: MarginBasis
      summary: All that a margin run knew of one account. With the run's risk
        parameters and prices, it gives the figure again.
      x-fingerprint: bdcb2001aff6ef7f
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./margin-basis.avsc
    MarginCall:
      name: MarginCall
      summary: A call for collateral. It is sent again at its deadline, as met or
        missed.
      x-fingerprint: f6fb5070e17c46cf
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./margin-call.avsc
    Marker:
      name: Marker
      summary: A cut-off, written by the timetable into every partition of every
        inbound topic.
      x-fingerprint: b6d6afdecddd4d78
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./marker.avsc
    NoticeAnswer:
      name: NoticeAnswer
      summary: Every notice gets one at once, and another from each cycle that uses it.
      x-fingerprint: 3d245cfa53b0264d
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./notice-answer.avsc
    Notice:
      name: Notice
      summary: What one book can deliver on one date. It replaces the whole of the one
        before.
      x-fingerprint: fd2bf7dcf12bf776
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./notice.avsc
    OrdinaryObligations:
      name: OrdinaryObligations
      summary: The net of one book's outrights, repos and loans that an evening assumed.
      x-fingerprint: 1ab49dc549dea15b
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./ordinary-obligations.avsc
    Pair:
      name: Pair
      summary: A deliverer and a receiver paired in a cycle, with the issues allocated.
      x-fingerprint: 51c204a522433f25
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./pair.avsc
    ReferenceAnswer:
      name: ReferenceAnswer
      x-fingerprint: 5c7215984dea96c3
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./reference-answer.avsc
    ReferenceChange:
      name: ReferenceChange
      summary: An accepted update. It is in force from its step on.
      x-fingerprint: 94aab21a98f0ecd3
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./reference-change.avsc
    ReferenceUpdate:
      name: ReferenceUpdate
      summary: Reference data, accepted or rejected whole. It takes effect from the
        next marker.
      x-fingerprint: 5a213b109f4f41bc
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./reference-update.avsc
    RiskAnswer:
      name: RiskAnswer
      x-fingerprint: 95044ef0a25c5eb3
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./risk-answer.avsc
    RiskParameters:
      name: RiskParameters
      summary: The rows, supplied and calibrated, that a margin run used.
      x-fingerprint: cab7a483ac3ae295
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./risk-parameters.avsc
    RiskUpdate:
      name: RiskUpdate
      summary: Inputs to JGB margin and the clearing fund, taken whole or refused
        whole. A row replaces one with the same key.
      x-fingerprint: 6a4cb9343fdd6b86
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./risk-update.avsc
    RoundingLine:
      name: RoundingLine
      summary: What rounding each account's amount left with the house.
      x-fingerprint: 22c36218cffa1561
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./rounding-line.avsc
    SettlementExposure:
      name: SettlementExposure
      summary: What settlement knows of an account's day, after a cycle or in the
        evening.
      x-fingerprint: 15b3ceb46c0f3d70
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./settlement-exposure.avsc
    StepReport:
      name: StepReport
      summary: A stage has finished a step.
      x-fingerprint: f2d8134ff4d5bba0
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./step-report.avsc
    SwapActivity:
      name: SwapActivity
      summary: Billable facts of one date. A message fills only some of the lists.
      x-fingerprint: 4d1ad2002bafa791
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-activity.avsc
    SwapAnswer:
      name: SwapAnswer
      summary: Every inbound swap message gets one, or one for each of its trades. A
        trade gets another whenever its status changes.
      x-fingerprint: 9b7f64d71d2f1a48
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-answer.avsc
    SwapApplication:
      name: SwapApplication
      summary: Asks the house to clear swaps, all of them or none, or to de-clear some.
      x-fingerprint: 397ba311a66fc553
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-application.avsc
    SwapArrears:
      name: SwapArrears
      summary: An account's swap cash that was not paid by its cut-off.
      x-fingerprint: 257ab30df1d5429d
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-arrears.avsc
    SwapChange:
      name: SwapChange
      summary: An accepted update. It is in force from its step on.
      x-fingerprint: e5d20c241cbb7a0b
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-change.avsc
    SwapCollateralMovement:
      name: SwapCollateralMovement
      summary: A deposit of collateral for swaps, or a withdrawal.
      x-fingerprint: a77f364cef16ee2e
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-collateral-movement.avsc
    SwapCurves:
      name: SwapCurves
      summary: One session's curves.
      x-fingerprint: c70e0d328ce78920
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-curves.avsc
    SwapFund:
      name: SwapFund
      summary: One member's share of the swap clearing fund.
      x-fingerprint: d003df824005579b
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-fund.avsc
    SwapHouseAction:
      name: SwapHouseAction
      summary: An order of default management. The orders of one step are carried out
        in order of id.
      x-fingerprint: 9c1a3917f9ed2e30
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-house-action.avsc
    SwapMargin:
      name: SwapMargin
      summary: One account's margin from one run.
      x-fingerprint: cdf9a145b6dc1ee2
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-margin.avsc
    SwapPayment:
      name: SwapPayment
      summary: One coupon or up-front fee of one trade.
      x-fingerprint: 08361377cb65e473
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-payment.avsc
    SwapQualification:
      name: SwapQualification
      summary: A member's qualification, at the close of a day on which it has changed.
      x-fingerprint: 3695b02ed3d6e97a
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-qualification.avsc
    SwapQuotes:
      name: SwapQuotes
      summary: One source's mid rates, for the quote window that is open.
      x-fingerprint: 5eb911d462321d8a
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-quotes.avsc
    SwapRequest:
      name: SwapRequest
      summary: An eligible swap that both parties have applied for, or one side's
        request to de-clear. Exactly one is set.
      x-fingerprint: 4a21b4f5007aa9d8
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-request.avsc
    SwapSettlement:
      name: SwapSettlement
      summary: One account's cash for the business day after a close. Each amount is
        positive when the member receives it.
      x-fingerprint: 770042de940ab46d
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-settlement.avsc
    SwapStanding:
      name: SwapStanding
      summary: "What default management keeps of one account. Apply an account's
        messages in order: closed, then opened, then the balances."
      x-fingerprint: a1f12406ab48d4d0
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-standing.avsc
    SwapUpdate:
      name: SwapUpdate
      summary: The house's own swap data, accepted or rejected whole. It takes effect
        from the next marker.
      x-fingerprint: e3c8d4e3e9d04d7f
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./swap-update.avsc
    TariffUpdate:
      name: TariffUpdate
      summary: Dated prices. All are taken, or none.
      x-fingerprint: 9c66f3d72abeadf3
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./tariff-update.avsc
    VariationMargin:
      name: VariationMargin
      summary: An account's variation margin on an evening.
      x-fingerprint: 084f9c3337545025
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema:
          $ref: ./variation-margin.avsc
