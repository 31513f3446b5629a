<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP583_648x480 of bitbank2/bb_epaper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 50 °C is assumed. -->
<panel id="depg0583bn" title="DKE DEPG0583BN, 5.83 inch"
       chip="uc8179" width="648" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" default-rails="true" chip-inferred="true"
       names="EP583_648x480">
  <temperature min="0" max="50"/>
  <rail name="vsh" max="14"/>
  <rail name="vsl" max="-14"/>
  <rail name="vcom" default="-1"/>
  <register code="00" default="8f"/>
  <setup>
    <send command="06" data="17 17 17"/>
    <send command="03" data="00"/>
    <send command="41" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
