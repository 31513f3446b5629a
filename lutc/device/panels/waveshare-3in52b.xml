<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_3in52b of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="waveshare-3in52b" title="Waveshare 3.52 inch (B)"
       chip="uc8253" width="240" height="360" colors="bwr"
       gate-scan="descending" source-scan="descending" power-pin="true" default-rails="true" chip-inferred="true"
       names="3.52inch e-Paper (B), EPD_3in52b">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
  <register code="00" default="03 0d"/>
  <setup><send command="06" data="2f 2f 2e"/></setup>
</panel>
