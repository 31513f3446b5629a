<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in9d of waveshareteam/e-Paper, which names no chip. Flexible glass of this size has had a UC8151C
     (GDEW029I6F) and then a UC8151D (GDEW029I6FD).
     No rating was found: the maxima are the drivers' highest levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-2in9d" title="Waveshare 2.9 inch (D), flexible"
       chip="uc8151d" or-chip="uc8151c" width="128" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="2.9inch e-Paper (D), EPD_2in9d">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-1"/>
  <rail name="gate" default="20"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
</panel>
