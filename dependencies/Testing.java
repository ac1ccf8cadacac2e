// The libraries that the specs add.
//DEPS org.junit.jupiter:junit-jupiter:6.1.3
//DEPS org.junit.platform:junit-platform-console:6.1.3
//DEPS com.approvaltests:approvaltests:32.2.0
//DEPS net.jqwik:jqwik:1.9.3
//DEPS com.tngtech.archunit:archunit:1.5.1
//DEPS org.apache.pdfbox:pdfbox:3.0.8
//DEPS org.slf4j:slf4j-nop:2.0.17
//DEPS org.seleniumhq.selenium:selenium-chrome-driver:4.53.0
