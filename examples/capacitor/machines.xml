<?xml version="1.0" encoding="UTF-8"?>
<recipes>
  <capacitor key="enderio:block_sag_mill/use" base="25" scaler="POWER"/>
  <capacitor key="enderio:block_sag_mill/bufer" base="250000" scaler="POWER"/>
</recipes>
