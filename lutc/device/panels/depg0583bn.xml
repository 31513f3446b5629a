<?xml version="1.0" encoding="UTF-8"?>
<!-- From EP583_648x480 of bitbank2/bb_epaper, which plays from OTP but sets the rails lower than the chip's
     defaults. The chip is doubtful: the catalogue of CursedHardware/epd-datasheet has this glass with a UC8279
     or a JD79686B.
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="depg0583bn" title="DKE DEPG0583BN, 5.83 inch"
       chip="uc8179" width="648" height="480" colors="bw"
       gate-scan="ascending" source-scan="ascending" chip-inferred="true"
       names="EP583_648x480">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="11" max="11"/>
  <rail name="vsl" default="-11" max="-11"/>
  <rail name="vcom" default="-1"/>
  <register code="00" default="8f"/>
  <setup>
    <send command="06" data="17 17 17"/>
    <send command="03" data="00"/>
    <send command="41" data="00"/>
    <send command="60" data="22"/>
  </setup>
</panel>
