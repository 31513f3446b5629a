<?xml version="1.0" encoding="UTF-8"?>
<!-- From EPD_2in15b of waveshareteam/e-Paper.
     No table ships for it, so its rails are the chip's defaults. No rating was found: those are also its
     maxima, and 0 to 40 °C is assumed. -->
<panel id="waveshare-2in15b" title="Waveshare 2.15 inch (B)"
       chip="ssd1680" width="160" height="296" colors="bwr"
       gate-scan="ascending" power-pin="true" default-rails="true" chip-inferred="true"
       names="2.15inch e-Paper (B), EPD_2in15b">
  <temperature min="0" max="40"/>
  <rail name="vsh" max="15"/>
  <rail name="vsl" max="-15"/>
</panel>
