<?xml version="1.0" encoding="UTF-8"?>
<!-- Waveshare's 7.5inch e-Paper (B) specification; rails and booster as in EPD_7in5b_V2.c. Neither
     gives VCOM. To the black and white model, EPD_7in5_V2_old.c sends -1.5 V with its fast and
     partial tables, and -1.9 V with its normal one. -->
<panel id="waveshare-7in5b" title="Waveshare 7.5 inch (B)" chip="uc8179" width="800" height="480"
       colors="bwr" gate-scan="ascending" source-scan="ascending" power-pin="true"
       names="GDEW075Z08, 7.5inch e-Paper (B) V2, 7.5inch e-Paper (B) V3, EPD_7in5b_V2, waveshare-7in5b-v2,
              EPD_7in5b_V2_old, waveshare-7in5b-v2-old, GxEPD2_750c_Z08, GxEPD2_750c_GDEW075Z08, EP75R_800x480"
       marks="cable WFT0583CZ61">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="gate" default="20" max="20"/>
  <rail name="vcom" default="-1.5"/>
  <setup>
    <send command="06" data="17 17 28 17"/>
    <send command="15" data="00"/>
    <send command="60" data="22"/>
  </setup>
  <current update-ma="6.6" sleep-ua="1"/>
</panel>
