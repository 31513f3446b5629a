<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_3in52.c of waveshareteam/e-Paper.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="waveshare-3in52" title="Waveshare 3.52 inch" chip="uc8253" width="240" height="360" colors="bw"
       gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="3.52inch e-Paper, EPD_3in52">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.8"/>
  <register code="00" default="df 01"/>
  <setup>
    <send command="06" data="37 3d 3d"/>
    <send command="60" data="22"/>
    <send command="e3" data="88"/>
  </setup>
</panel>
