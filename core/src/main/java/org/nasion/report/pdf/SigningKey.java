package org.nasion.report.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.UnrecoverableKeyException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.text.Normalizer;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.ExternalSigningSupport;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.nasion.base.ProblemException;

/** A reader's own key and certificate from a PKCS#12 file. It puts a digital signature on a PDF. Nothing of it is stored. */
public final class SigningKey {
    private static final int MOST_BYTES = 1 << 20;
    /** Room for the signature beside the certificates. */
    private static final int SPARE_BYTES = 8192;

    private final Path file;
    private final PrivateKey key;
    private final List<X509Certificate> chain;

    private SigningKey(Path file, PrivateKey key, List<X509Certificate> chain) {
        this.file = file;
        this.key = key;
        this.chain = chain;
    }

    /**
     * Takes the first key in the file that may sign.
     *
     * @throws ProblemException naming the file, when it cannot be read with the password or holds no valid key
     */
    public static SigningKey read(Path file, char[] password) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password);
            List<SigningKey> keys = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password) instanceof PrivateKey key
                        && store.getCertificateChain(alias) != null) {
                    keys.add(new SigningKey(
                            file,
                            key,
                            Stream.of(store.getCertificateChain(alias))
                                    .map(X509Certificate.class::cast)
                                    .toList()));
                }
            }
            SigningKey chosen = keys.stream()
                    .filter(SigningKey::maySign)
                    .findFirst()
                    .orElseThrow(
                            () -> new ProblemException(file, "it holds no private key with a certificate for signing"));
            chosen.chain.get(0).checkValidity();
            return chosen;
        } catch (CertificateExpiredException | CertificateNotYetValidException e) {
            throw new ProblemException(file, "its certificate has expired or is not yet valid");
        } catch (IOException | GeneralSecurityException e) {
            boolean wrongPassword =
                    e instanceof UnrecoverableKeyException || e.getCause() instanceof UnrecoverableKeyException;
            throw new ProblemException(
                    file, wrongPassword ? "the password is wrong" : "this is no PKCS#12 key file, or it is damaged");
        }
    }

    /** By the certificate's uses, of which the first two are digital signature and non-repudiation. */
    private boolean maySign() {
        boolean[] uses = chain.get(0).getKeyUsage();
        return uses == null || uses[0] || uses[1];
    }

    /** Whom the certificate names. */
    public String owner() {
        X500Name subject =
                X500Name.getInstance(chain.get(0).getSubjectX500Principal().getEncoded());
        return Stream.of(subject.getRDNs(BCStyle.CN))
                .map(name -> name.getFirst().getValue().toString())
                .findFirst()
                .orElse(subject.toString());
    }

    /** Whether the certificate has the last word of the reader's name, which is taken for the surname. */
    public boolean seemsToBelongTo(String reader) {
        List<String> words = wordsOf(reader.replaceFirst(",.*", ""));
        return !words.isEmpty() && wordsOf(owner()).contains(words.get(words.size() - 1));
    }

    private static List<String> wordsOf(String name) {
        return List.of(Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .split("[^\\p{L}]+"));
    }

    /** The PDF with a detached CMS signature over all of it. */
    public Pdf sign(Pdf pdf, String reason) {
        PDSignature signature = new PDSignature();
        signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
        signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
        signature.setName(owner());
        signature.setReason(reason);
        signature.setSignDate(GregorianCalendar.from(ZonedDateTime.now(ZoneId.systemDefault())));
        try (PDDocument document = Loader.loadPDF(pdf.bytes());
                SignatureOptions options = new SignatureOptions()) {
            int room = SPARE_BYTES;
            for (X509Certificate certificate : chain) {
                room += certificate.getEncoded().length;
            }
            options.setPreferredSignatureSize(room);
            document.addSignature(signature, options);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ExternalSigningSupport unsigned = document.saveIncrementalForExternalSigning(bytes);
            unsigned.setSignature(cms(unsigned.getContent().readAllBytes()));
            return new Pdf(bytes.toByteArray(), pdf.pages(), pdf.warnings());
        } catch (IOException | GeneralSecurityException | OperatorCreationException | CMSException e) {
            throw new ProblemException(file + ": the PDF could not be signed with this key: " + e.getMessage(), e);
        }
    }

    private byte[] cms(byte[] content)
            throws IOException, GeneralSecurityException, OperatorCreationException, CMSException {
        String algorithm =
                switch (key.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default ->
                        throw new ProblemException(
                                file,
                                "PDF readers verify RSA and elliptic-curve keys, and this one is "
                                        + key.getAlgorithm());
                };
        CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
        generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder().build(algorithm, key, chain.get(0)));
        generator.addCertificates(new JcaCertStore(chain));
        return generator.generate(new CMSProcessableByteArray(content), false).getEncoded("DER");
    }
}
